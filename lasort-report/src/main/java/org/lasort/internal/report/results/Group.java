package org.lasort.internal.report.results;

/**
 * One of the lists into which {@code --group} splits a table. All groups of a table share one
 * {@link Cell}, whose n is their median size.
 */
public record Group(String name, int size) {
  /** The value for an input without groups. */
  public static final Group NONE = new Group("", 0);

  /** The number of items sorted: the size of this group, or the cell's n if there are no groups. */
  public int items(Cell cell) {
    return equals(NONE) ? cell.n() : size;
  }
}

package org.lasort.internal.report.results;

/**
 * One of the lists that {@code --group} makes of a table. The cell of its rows has the median size
 * of all groups for n.
 */
public record Group(String name, int size) {
  /** For an input that is one list. */
  public static final Group NONE = new Group("", 0);

  /** The number of items in a sort of this group, or else of that cell. */
  public int items(Cell cell) {
    return equals(NONE) ? cell.n() : size;
  }
}

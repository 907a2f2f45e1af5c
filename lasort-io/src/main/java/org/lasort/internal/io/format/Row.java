package org.lasort.internal.io.format;

import java.util.List;
import java.util.function.IntFunction;

/**
 * One row of a file, with its cells exactly as they are there.
 *
 * @param line the number of its first line, or of the row or record, from 1
 * @param lastLine greater than {@code line} if a quoted cell has line breaks
 * @param types gives the type of the cell in each column
 */
public record Row(int line, int lastLine, List<String> cells, IntFunction<Type> types) {

  /** How a file stores a cell. Only JSON and workbooks have anything but text. */
  public enum Type {
    TEXT,
    NUMBER,
    UNCALCULATED_FORMULA
  }

  /** A row of text on one line. */
  public Row(int line, List<String> cells) {
    this(line, line, cells, column -> Type.TEXT);
  }

  /** A row with a list of types, which may be shorter than the row. */
  static Row typed(int line, List<String> cells, List<Type> types) {
    return new Row(
        line, line, cells, column -> column < types.size() ? types.get(column) : Type.TEXT);
  }

  public int size() {
    return cells.size();
  }

  /** The cell in a column; empty beyond the row's end. */
  public String cell(int column) {
    return column < size() ? cells.get(column) : "";
  }

  /** The size without the blank cells at the end; 0 for an empty row. */
  public int usedSize() {
    int used = size();
    while (used > 0 && cells.get(used - 1).isBlank()) {
      used--;
    }
    return used;
  }

  /** How many cells are not blank. */
  public long filledCells() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  /** The characters in its cells, and the separators between them. */
  public long length() {
    long length = size() - 1L;
    for (String cell : cells) {
      length += cell.length();
    }
    return length;
  }
}

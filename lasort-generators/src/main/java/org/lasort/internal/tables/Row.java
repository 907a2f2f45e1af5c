package org.lasort.internal.tables;

import java.util.ArrayList;
import java.util.List;

/** The stripped cells of one row, of which there is at least one, and the line it starts on. */
record Row(int line, List<String> cells) {
  int size() {
    return cells.size();
  }

  /** The cell in a column, which is empty past the row's end. */
  String cell(int column) {
    return column < size() ? cells.get(column) : "";
  }

  /** The number of cells, not counting empty ones at the end. */
  int filled() {
    int filled = size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }

  /** A hash sign alone does not make a comment: "#1" and "#N/A" are data. */
  boolean isComment(Separator separator) {
    String first = cell(0);
    return first.startsWith("#")
        && (first.startsWith("# ") || filled() == 1 || (separator.isSpaces() && first.equals("#")));
  }

  /** The row without the hash sign that NumPy and gnuplot put before a header. */
  Row uncommented(Separator separator) {
    if (!cell(0).startsWith("#") || size() == 1) {
      return this;
    }
    List<String> rest = new ArrayList<>(cells);
    rest.set(0, Names.strip(cell(0).substring(1)));
    return new Row(
        line, separator.isSpaces() && cell(0).equals("#") ? rest.subList(1, size()) : rest);
  }
}

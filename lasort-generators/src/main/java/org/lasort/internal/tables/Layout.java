package org.lasort.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table stands in its file.
 *
 * @param firstLine the line of the header or, if there is none, of the first row
 * @param byName whether the user named the columns, as opposed to numbering them
 * @param numbers the index of each of {@link Columns#numbers}
 * @param labels the index of each of {@link Columns#labels}
 */
record Layout(
    Separator separator,
    int firstLine,
    @Nullable Row header,
    Width width,
    boolean byName,
    List<Integer> numbers,
    List<Integer> labels) {

  /** A column as a message names it. */
  String column(int index) {
    String name = header == null ? "" : header.cell(index);
    return "column " + (index + 1) + (name.isEmpty() ? "" : " (" + Names.quote(name) + ")");
  }
}

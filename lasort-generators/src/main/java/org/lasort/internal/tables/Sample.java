package org.lasort.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The rows that one separator makes of a file's first lines, without the empty ones. */
record Sample(Separator separator, List<Row> rows) {
  static Sample of(List<String> head, Separator separator) {
    List<Row> rows = new ArrayList<>();
    int line = 1;
    while (line <= head.size()) {
      Iterator<String> rest = head.listIterator(line - 1);
      // A parser for each row, because a title may have a quote that is never closed.
      try (Rows parser = new Rows(() -> rest.hasNext() ? rest.next() : null, line, separator)) {
        Row row = parser.next();
        if (row != null && row.filled() > 0) {
          rows.add(row);
        }
        line = Math.max(line + 1, parser.nextLine());
      } catch (IOException e) {
        line++;
      }
    }
    return new Sample(separator, rows);
  }

  /** The rows that could belong to a table: no comments, and more than one cell. */
  List<Row> tabular() {
    return rows.stream().filter(row -> row.filled() > 1 && !row.isComment(separator)).toList();
  }

  /** The commonest width among some rows; of two equally common, the greater. */
  static Width usualWidth(List<Row> rows) {
    return rows.stream().collect(Collectors.groupingBy(Row::size)).entrySet().stream()
        .max(
            Comparator.comparingInt((Map.Entry<Integer, List<Row>> same) -> same.getValue().size())
                .thenComparing(Map.Entry::getKey))
        .map(
            same ->
                new Width(
                    same.getValue().stream().mapToInt(Row::filled).max().orElseThrow(),
                    same.getKey()))
        .orElse(new Width(0, 0));
  }
}

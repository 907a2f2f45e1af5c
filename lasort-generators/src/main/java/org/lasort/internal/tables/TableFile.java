package org.lasort.internal.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One file with a known layout: walks its rows of data, and refuses any of the wrong width. */
record TableFile(Path path, @Nullable String encoding, Layout layout) {
  static TableFile open(Path path, Columns columns, TableSource source) {
    return new TableFile(path, source.encoding(), LayoutDetector.detect(path, columns, source));
  }

  /**
   * Reads the file from its start.
   *
   * @return notes on how it was read and what was passed over
   */
  List<String> forEachRow(Consumer<Row> action) {
    try (Lines lines = new Lines(path, encoding)) {
      for (int line = 1; line < layout.firstLine(); line++) {
        lines.next();
      }
      List<String> notes = walk(lines, action);
      notes.add(
          0,
          "read as %s, separated by %s, %s line %s"
              .formatted(
                  lines.encoding(),
                  layout.separator().label(),
                  layout.header() == null ? "no header, data from" : "header on",
                  layout.firstLine()));
      return notes;
    }
  }

  private List<String> walk(Lines lines, Consumer<Row> action) {
    int comments = 0;
    Row footer = null;
    int line = layout.firstLine();
    try (Rows rows = new Rows(lines::next, line, layout.separator())) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        line = rows.nextLine();
        if (row.filled() == 0 || (layout.header() != null && row.line() == layout.firstLine())) {
          continue;
        }
        if (row.isComment(layout.separator())) {
          comments++;
        } else if (layout.width().fits(row)) {
          if (footer != null) {
            throw wrongWidth(footer);
          }
          action.accept(row);
        } else if (row.size() > 1) {
          throw wrongWidth(row);
        } else if (footer == null) {
          footer = row; // Plain text may follow the table, but not interrupt it.
        }
      }
    } catch (IOException e) {
      throw new TableException(
          path,
          line,
          "a quoted cell does not end properly within the row's limit of "
              + Names.count(Limits.ROW_CHARACTERS, "character")
              + ": close its quote, and double any quote inside it");
    }
    List<String> notes = new ArrayList<>();
    if (comments > 0) {
      notes.add("ignored " + Names.count(comments, "comment line") + " starting with #");
    }
    if (footer != null) {
      notes.add("ignored the text below the table, from line " + footer.line());
    }
    return notes;
  }

  private TableException wrongWidth(Row row) {
    int expected = layout.width().filled();
    String cure =
        row.size() > expected
            ? "put quotes round a cell that contains the separator"
            : "write NA for a missing cell";
    return new TableException(
        path,
        row.line(),
        "%s where the table has %s, separated by %s: %s, or give another --separator"
            .formatted(
                Names.count(row.size(), "cell"), expected, layout.separator().label(), cure));
  }
}

package org.lasort.internal.generators.tables.header;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lasort.internal.generators.tables.Dialect;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.rows.Occurrences;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.generators.tables.rows.RowFormat;
import org.lasort.internal.generators.tables.rows.RowReader;
import org.lasort.internal.generators.tables.rows.RowShape;
import org.lasort.internal.generators.tables.rows.Width;
import org.lasort.internal.io.InputException;

/**
 * One file with a known layout. It gives its rows of data with all their cells as text, and refuses
 * any of the wrong width. The names of the columns are in {@link Layout#header}.
 */
public record TableFile(Path path, Layout layout) {
  /** Finds the table that has some columns. */
  public static TableFile open(Path path, Columns columns, Dialect dialect) {
    return new TableFile(path, new LayoutDetector(path, columns, dialect).detect());
  }

  /**
   * Reads the file from its first row of data.
   *
   * @return notes on how it was read, and then on what was passed over
   */
  public List<String> forEachRow(Consumer<Row> action) {
    return forEachRow(action, /* textMayFollow= */ true);
  }

  /** The same, with a choice of whether lines of plain text may follow the table. */
  public List<String> forEachRow(Consumer<Row> action, boolean textMayFollow) {
    RowFormat format = layout.format();
    RowShape shape =
        new RowShape(format.hasFixedColumns() ? Width.ANY : layout.width(), layout.numbers());
    Occurrences comments =
        new Occurrences("ignored %s starting with #, the first on %s", "comment line");
    Occurrences hashed =
        new Occurrences(
            "kept %s starting with # for having the table's width, the first on %s", "row");
    Row footer = null;
    try (RowReader rows = format.open(layout.dataLine(), shape)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.filled() == 0) {
          continue;
        }
        if (shape.isComment(row, format)) {
          comments.add(row.line());
        } else if (shape.width().fits(row) && !isRemark(row, shape)) {
          if (footer != null) {
            throw wrongWidth(footer);
          }
          if (row.looksLikeComment(format)) {
            hashed.add(row.line());
          }
          action.accept(row);
        } else if (!textMayFollow || (row.size() > 1 && !format.hasFixedColumns())) {
          throw wrongWidth(row);
        } else if (footer == null) {
          footer = row; // Plain text may follow the table, but not interrupt it.
        }
      }
      List<String> notes = new ArrayList<>(List.of("read as " + rows.describe() + start()));
      notes.addAll(layout.notes());
      notes.addAll(rows.notes());
      notes.addAll(Occurrences.notes(format, comments, hashed));
      if (footer != null) {
        notes.add("ignored the text below the table, from " + format.place(footer.line()));
      }
      return notes;
    }
  }

  /** In a sheet every row has the width, so a remark shows as lone text where a value belongs. */
  private boolean isRemark(Row row, RowShape shape) {
    return layout.format().hasFixedColumns()
        && (layout.header() == null || layout.header().line() > 0)
        && row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
        && !shape.isRow(row);
  }

  private String start() {
    Row header = layout.header();
    if (header == null) {
      return ", no header, data from " + layout.format().place(layout.dataLine());
    }
    return header.line() == 0 ? "" : ", header on " + layout.format().place(header.line());
  }

  private InputException wrongWidth(Row row) {
    String place = layout.format().place(row.line());
    if (layout.format().hasFixedColumns()) {
      return new InputException(
          path,
          place,
          Names.quote(row.cell(row.filled() - 1))
              + " is not a number: correct it, or remove the row");
    }
    int expected = layout.width().filled();
    String cure =
        row.size() > expected
            ? "put quotes round a cell that contains the separator"
            : "write NA for a missing cell";
    boolean rowNames = layout.byName() && row.size() == expected + 1;
    return new InputException(
        path,
        place,
        "%s where the table has %s, separated by %s: %s, or give another --separator%s"
            .formatted(
                Names.count(row.size(), "cell"),
                expected,
                layout.format().label(),
                cure,
                rowNames ? "; if every row starts with a name from R, give --row-names" : ""));
  }
}

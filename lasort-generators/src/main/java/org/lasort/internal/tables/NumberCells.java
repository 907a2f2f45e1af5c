package org.lasort.internal.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one file's numbers with one decimal mark, and notes the evidence for and against it. */
final class NumberCells {
  /** The marks of R, pandas, SQL, Excel, Stata, the World Bank, Eurostat and typists. */
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "-nan", "null", "none", "nil",
          "missing", "\\n", ".", "..", "...", ":", "?", "-", "--", "---", "\u2013", "\u2014");

  /** From here on, a double no longer tells neighbouring whole numbers apart. */
  private static final double EXACT_LIMIT = 0x1p53;

  private final Path file;
  private final Layout layout;
  private final DecimalMark mark;
  private final Map<Integer, Character> currencies = new HashMap<>();
  private boolean confirmed;
  private @Nullable String doubtful;
  private @Nullable String contrary;
  private @Nullable String rounded;

  NumberCells(Path file, Layout layout, DecimalMark mark) {
    this.file = file;
    this.layout = layout;
    this.mark = mark;
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The number in a cell, or NaN if the cell says that it is missing. */
  double read(Row row, int column) {
    String cell = row.cell(column);
    double value = mark.parse(cell);
    if (Double.isNaN(value)) {
      if (isMissing(cell)) {
        return value;
      }
      throw notANumber(row, column);
    }
    if (!confirmed && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
      confirmed = Double.isNaN(mark.other().parse(cell));
      if (doubtful == null) {
        doubtful = place(row, column);
      }
    }
    if (rounded == null && Math.abs(value) >= EXACT_LIMIT && Double.isFinite(value)) {
      rounded = place(row, column);
    }
    checkCurrency(row, column);
    return value;
  }

  private TableException notANumber(Row row, int column) {
    String cure = " is not a number: correct it, or leave the cell empty";
    if (!Double.isNaN(mark.other().parse(row.cell(column)))) {
      contrary = place(row, column);
      cure = " needs --decimal " + mark.other().label();
    }
    return new TableException(file + ", " + place(row, column) + cure);
  }

  private void checkCurrency(Row row, int column) {
    String cell = row.cell(column);
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (Character.getType(c) == Character.CURRENCY_SYMBOL
          && currencies.computeIfAbsent(column, first -> c) != c) {
        throw new TableException(
            file + ", " + place(row, column) + " is in a second currency: convert to one");
      }
    }
  }

  private String place(Row row, int column) {
    return "line "
        + row.line()
        + ", "
        + layout.column(column)
        + ": "
        + Names.quote(row.cell(column));
  }

  DecimalMark mark() {
    return mark;
  }

  /** The first cell, such as 1,234, whose value hangs on the mark, if no cell settled that. */
  Optional<String> doubtfulCell() {
    return confirmed ? Optional.empty() : Optional.ofNullable(doubtful);
  }

  /** The cell that was refused because only the other mark reads it. */
  Optional<String> contraryCell() {
    return Optional.ofNullable(contrary);
  }

  List<String> notes() {
    return rounded == null
        ? List.of()
        : List.of(rounded + " is kept to about 16 digits, so numbers as close as that may tie");
  }
}

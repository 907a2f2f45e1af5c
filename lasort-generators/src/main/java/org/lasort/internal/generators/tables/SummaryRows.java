package org.lasort.internal.generators.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.format.Row;
import org.lasort.internal.io.table.Table;
import org.lasort.internal.io.value.Quantity;

/** Recognises the rows that describe a table and are no items: rows of units, and of totals. */
final class SummaryRows {
  /** At most this many rows of units may follow the header. */
  static final int MAX_UNIT_ROWS = 2;

  private static final Pattern TOTAL_LABEL =
      Pattern.compile("(?i)\\s*((grand )?totals?|sum):?\\s*");

  /** Allows for a sheet that adds exact values and saves rounded ones. */
  private static final double TOTAL_TOLERANCE = 0.001;

  /** A spreadsheet's error, or a number among words as in "about 4": a faulty value, not a unit. */
  private static final Pattern FAULTY_VALUE =
      Pattern.compile("#.*[!?]|[^(\\[]*(?<![\\p{L}^\\d])\\d.*");

  private double sum;
  private int summands;

  /**
   * Whether a row right below the header holds units, further names or years in place of values.
   */
  static boolean isUnits(Table table, Row row) {
    List<String> cells =
        table.valueColumns().stream().map(column -> table.value(row, column).text()).toList();
    List<String> filled = cells.stream().filter(cell -> !Quantity.isMissing(cell)).toList();
    boolean unlabelled = row.cell(0).isBlank() && !table.valueColumns().contains(0);
    if (table.header() == null || table.header().line() == 0 || filled.isEmpty()) {
      return false;
    }
    if (unlabelled && cells.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d"))) {
      return true;
    }
    return (unlabelled || filled.size() == cells.size())
        && filled.stream()
            .allMatch(cell -> Quantity.isText(cell) && !FAULTY_VALUE.matcher(cell).matches());
  }

  /**
   * Takes each row in turn with its true value, and tells whether it is the total of those above.
   * The label is not enough, since an item may be called Total.
   */
  boolean isTotal(Row row, @Nullable BigDecimal value) {
    double number = value == null ? Double.NaN : value.doubleValue();
    if (summands > 1
        && Math.abs(number - sum) <= TOTAL_TOLERANCE * Math.abs(sum)
        && row.cells().stream().anyMatch(TOTAL_LABEL.asMatchPredicate())) {
      return true;
    }
    if (Double.isFinite(number)) {
      sum += number;
      summands++;
    }
    return false;
  }
}

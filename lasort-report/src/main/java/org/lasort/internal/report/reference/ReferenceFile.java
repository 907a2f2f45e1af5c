package org.lasort.internal.report.reference;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.format.Row;
import org.lasort.internal.io.table.Columns;
import org.lasort.internal.io.table.Dialect;
import org.lasort.internal.io.table.Names;
import org.lasort.internal.io.table.Table;
import org.lasort.internal.io.table.TableReader;
import org.lasort.internal.report.reference.Reference.Mean;
import org.lasort.internal.report.results.Cell;

/** Reads the means of a {@link Reference} from any table that has their columns. */
final class ReferenceFile {
  private static final String MEAN = "mean_per_item";
  private static final String DEVIATION = "sd_per_item";
  private static final Columns REQUIRED =
      new Columns(List.of("n", "level", MEAN), List.of("workload", "algorithm"));

  private final Table table;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<Cell, Map<String, Mean>> means = new HashMap<>();

  ReferenceFile(Path file) {
    table = TableReader.open(file, REQUIRED, Dialect.DETECTED);
  }

  Map<Cell, Map<String, Mean>> read() {
    table.forEachRow(this::add, remark -> {});
    if (means.isEmpty()) {
      throw new InputException(table.path() + " has a header and no rows; add a row for each mean");
    }
    return means;
  }

  private void add(Row row) {
    // A size has no decimals, so "1.000" and "1,000" could only be misread.
    if (!text(row, "n").matches("[1-9][0-9]{0,8}")) {
      throw bad(row, "n", "a whole number without thousands separators");
    }
    Cell cell = new Cell(name(row, "workload"), (int) number(row, "n"), number(row, "level"));
    double mean = number(row, MEAN);
    double deviation = text(row, DEVIATION).isEmpty() ? Double.NaN : number(row, DEVIATION);
    if (mean <= 0) {
      throw bad(row, MEAN, "above 0");
    }
    if (deviation < 0) {
      throw bad(row, DEVIATION, "0 or more");
    }
    Map<String, Mean> ofCell = means.computeIfAbsent(cell, key -> new HashMap<>());
    if (ofCell.put(name(row, "algorithm"), new Mean(mean, deviation)) != null) {
      throw bad(row, "algorithm", "new for this workload, n and level; remove one of the two rows");
    }
  }

  /** A cell in lower case; empty if the table lacks the column. */
  private String text(Row row, String column) {
    int index = columns.computeIfAbsent(column, table::findColumn);
    return index < 0 ? "" : Names.fold(table.text(row, index));
  }

  private String name(Row row, String column) {
    if (text(row, column).isEmpty()) {
      throw bad(row, column, "a name");
    }
    return text(row, column);
  }

  /**
   * These numbers are too small to have thousands, so a comma in one can only be a decimal mark.
   */
  private double number(Row row, String column) {
    String text = text(row, column);
    text = Objects.equals(table.separator(), ',') ? text : text.replace(',', '.');
    if (!text.matches("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(e[-+]?\\d\\d?)?")) {
      throw bad(row, column, "a number");
    }
    return new BigDecimal(text).doubleValue();
  }

  private InputException bad(Row row, String column, String expected) {
    return new InputException(
        table.path() + ", " + table.value(row, table.findColumn(column)) + " is not " + expected);
  }
}

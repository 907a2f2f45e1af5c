package org.lasort.internal.report.reference;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.reference.Reference.Mean;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Csv;
import org.lasort.internal.report.text.UserFile;

/**
 * Reads a reference as people save it, which our own result files never are: in any common
 * encoding, with semicolons or tabs, decimal commas, or a title above the header.
 */
final class ReferenceFile {
  private static final String MEAN = "mean_per_item";
  private static final String DEVIATION = "sd_per_item";
  private static final List<String> REQUIRED = List.of("workload", "n", "level", "algorithm", MEAN);

  /** Whatever stands beside a column's name in the header is the separator. */
  private static final Pattern SEPARATOR =
      Pattern.compile("(?i)([,;\t])[ \"]*" + MEAN + "|" + MEAN + "[ \"]*([,;\t])");

  private static final int LONGEST_NUMBER = 40;

  private final Path file;
  private final Map<Cell, Map<String, Mean>> means = new HashMap<>();
  private List<String> header = List.of();
  private char separator = ',';

  ReferenceFile(Path file) {
    this.file = file;
  }

  Map<Cell, Map<String, Mean>> read() {
    String text = UserFile.text(file);
    Matcher found = SEPARATOR.matcher(text);
    if (!found.find()) {
      throw Csv.badHeader(file, text.isBlank() ? "is empty" : "has no column " + MEAN, REQUIRED);
    }
    separator = (found.group(1) != null ? found.group(1) : found.group(2)).charAt(0);
    Csv.read(file, new StringReader(text), separator, this::tidied, REQUIRED, this::add);
    if (header.isEmpty()) {
      throw Csv.badHeader(file, "has no column " + MEAN, REQUIRED);
    }
    if (means.isEmpty()) {
      throw new InputException(file + " has a header and no rows; add a row for each mean");
    }
    return means;
  }

  /** A line's cells in one spelling; none for a title, a blank line or a repeated header. */
  private List<String> tidied(List<String> line) {
    List<String> cells =
        line.stream()
            .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFKC))
            .map(cell -> cell.strip().toLowerCase(Locale.ROOT))
            .toList();
    if (header.isEmpty()) {
      header = cells.contains(MEAN) ? cells : List.of();
      return header;
    }
    return cells.equals(header) || cells.stream().allMatch(String::isEmpty) ? List.of() : cells;
  }

  private void add(Csv.Row row) {
    // A size has no decimals, so "1.000" and "1,000" could only be misread.
    if (!row.cell("n").matches("[1-9][0-9]{0,8}([.,]00?)?")) {
      throw row.bad("n", "a whole number without thousands separators");
    }
    // Adding 0.0 turns -0.0 into the level 0.
    Cell cell = new Cell(name(row, "workload"), (int) number(row, "n"), number(row, "level") + 0.0);
    double mean = number(row, MEAN);
    double deviation = row.cell(DEVIATION).isEmpty() ? Double.NaN : number(row, DEVIATION);
    if (mean <= 0) {
      throw row.bad(MEAN, "above 0");
    }
    if (deviation < 0) {
      throw row.bad(DEVIATION, "0 or more");
    }
    Map<String, Mean> ofCell = means.computeIfAbsent(cell, key -> new HashMap<>());
    if (ofCell.put(name(row, "algorithm"), new Mean(mean, deviation)) != null) {
      throw row.bad("algorithm", "new for this workload, n and level; remove one of the two rows");
    }
  }

  private static String name(Csv.Row row, String column) {
    if (row.cell(column).isEmpty()) {
      throw row.bad(column, "a name");
    }
    return row.cell(column);
  }

  /** Stricter than {@link Csv.Row#number}, which takes Java's own spellings, such as "1d". */
  private double number(Csv.Row row, String column) {
    String text = separator == ',' ? row.cell(column) : row.cell(column).replace(',', '.');
    try {
      double number =
          text.length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(text).doubleValue();
      if (!Double.isFinite(number)) {
        throw row.bad(column, "a number");
      }
      return number;
    } catch (NumberFormatException e) {
      throw row.bad(column, "a number");
    }
  }
}

package org.lasort.internal.report.reference;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lasort.internal.report.reference.Reference.Mean;
import org.lasort.internal.report.text.UserFile;
import org.lasort.internal.results.Cell;
import org.lasort.internal.results.ResultsException;

/**
 * Reads a reference as people save it, which our own result files never are: in any common
 * encoding, with semicolons or tabs, decimal commas, or a title above the header.
 */
final class ReferenceFile {
  private static final String MEAN = "mean_per_item";
  private static final String DEVIATION = "sd_per_item";
  private static final List<String> REQUIRED = List.of("workload", "n", "level", "algorithm", MEAN);
  private static final String CURE = "; its header must name " + String.join(",", REQUIRED);

  /** Whatever stands beside a column's name in the header is the separator. */
  private static final Pattern SEPARATOR =
      Pattern.compile("(?i)([,;\t])[ \"]*" + MEAN + "|" + MEAN + "[ \"]*([,;\t])");

  private static final int LONGEST_NUMBER = 40;

  private final Path file;
  private final Map<Cell, Map<String, Mean>> means = new HashMap<>();
  private List<String> header = List.of();
  private List<String> row = List.of();
  private int line;
  private char separator = ',';

  ReferenceFile(Path file) {
    this.file = file;
  }

  Map<Cell, Map<String, Mean>> read() {
    String text = UserFile.text(file);
    Matcher found = SEPARATOR.matcher(text);
    if (!found.find()) {
      throw new ResultsException(
          file + (text.isBlank() ? " is empty" : " has no column " + MEAN) + CURE);
    }
    separator = (found.group(1) != null ? found.group(1) : found.group(2)).charAt(0);
    try (MappingIterator<List<String>> rows =
        new CsvMapper()
            .readerForListOf(String.class)
            .with(CsvParser.Feature.WRAP_AS_ARRAY)
            .with(CsvSchema.emptySchema().withColumnSeparator(separator))
            .readValues(text)) {
      while (rows.hasNextValue()) {
        line = rows.getCurrentLocation().getLineNr();
        row = rows.nextValue().stream().map(ReferenceFile::tidied).toList();
        take();
      }
    } catch (IOException e) {
      throw new ResultsException(file + " is not CSV: " + ResultsException.describe(e), e);
    }
    if (means.isEmpty()) {
      throw new ResultsException(
          header.isEmpty()
              ? file + " has no column " + MEAN + CURE
              : file + " has a header and no rows; add a row for each mean");
    }
    return means;
  }

  private static String tidied(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  private void take() {
    if (header.isEmpty() && row.contains(MEAN)) {
      header = row;
      for (String column : REQUIRED) {
        if (!header.contains(column)) {
          throw new ResultsException(file + " has no column " + column + CURE);
        }
      }
    } else if (!header.isEmpty()
        && !row.equals(header)
        && !row.stream().allMatch(String::isEmpty)) {
      add();
    }
  }

  private void add() {
    if (row.size() != header.size()) {
      throw new ResultsException(
          "%s, line %s: %s cells where the header has %s; the file is cut off or damaged"
              .formatted(file, line, row.size(), header.size()));
    }
    // A size has no decimals, so "1.000" and "1,000" could only be misread.
    if (!cell("n").matches("[1-9][0-9]{0,8}([.,]00?)?")) {
      throw bad("n", "a whole number without thousands separators");
    }
    // Adding 0.0 turns -0.0 into the level 0.
    Cell cell = new Cell(name("workload"), (int) number("n"), number("level") + 0.0);
    Mean mean = new Mean(number(MEAN), cell(DEVIATION).isEmpty() ? Double.NaN : number(DEVIATION));
    if (mean.mean() <= 0) {
      throw bad(MEAN, "above 0");
    }
    if (mean.deviation() < 0) {
      throw bad(DEVIATION, "0 or more");
    }
    if (means.computeIfAbsent(cell, key -> new HashMap<>()).put(name("algorithm"), mean) != null) {
      throw bad("algorithm", "new for this workload, n and level; remove one of the two rows");
    }
  }

  private String cell(String column) {
    return header.contains(column) ? row.get(header.indexOf(column)) : "";
  }

  private String name(String column) {
    if (cell(column).isEmpty()) {
      throw bad(column, "a name");
    }
    return cell(column);
  }

  private double number(String column) {
    String text = separator == ',' ? cell(column) : cell(column).replace(',', '.');
    try {
      double number =
          text.length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(text).doubleValue();
      if (!Double.isFinite(number)) {
        throw bad(column, "a number");
      }
      return number;
    } catch (NumberFormatException e) {
      throw bad(column, "a number");
    }
  }

  private ResultsException bad(String column, String expected) {
    String cell = cell(column).replaceAll("\\p{Cntrl}", " ");
    String shown = cell.substring(0, Math.min(LONGEST_NUMBER, cell.length()));
    return new ResultsException(
        "%s, line %s, column %s: \"%s\" is not %s".formatted(file, line, column, shown, expected));
  }
}

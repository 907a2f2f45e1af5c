package org.lasort.internal.report.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.InputException;

/** Reads tables with a header, and writes them comma-separated, the same in every locale. */
public final class Csv {
  private static final CsvFactory FACTORY =
      CsvFactory.builder().enable(CsvParser.Feature.SKIP_EMPTY_LINES).build();

  private Csv() {}

  /** Reads each row of a result file that has at least the required columns. */
  static void read(Path file, InputStream in, List<String> required, Consumer<Row> rows) {
    read(file, new InputStreamReader(in, UTF_8), ',', cells -> cells, required, rows);
  }

  /**
   * Reads each row of a table that has at least the required columns.
   *
   * @param tidy gives the cells to use for a line, or none to skip it; the first kept is the header
   */
  public static void read(
      Path file,
      Reader text,
      char separator,
      UnaryOperator<List<String>> tidy,
      List<String> required,
      Consumer<Row> rows) {
    try (CsvParser parser = FACTORY.createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      List<String> read = new ArrayList<>();
      int line = next(parser, read);
      if (line == 0) {
        throw badHeader(file, "is empty", required);
      }
      Map<String, Integer> columns = Map.of();
      int width = 0;
      for (; line > 0; line = next(parser, read)) {
        List<String> cells = tidy.apply(read);
        if (cells.isEmpty()) {
          continue;
        }
        if (width == 0) {
          width = cells.size();
          columns = columns(file, cells, required);
        } else if (cells.size() == width) {
          rows.accept(new Row(file, line, columns, cells));
        } else {
          throw new InputException(
              "%s, line %s: %s cells where the header has %s; the file is cut off or damaged"
                  .formatted(file, line, cells.size(), width));
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException(file + " is not CSV: " + InputException.describe(e), e);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static Map<String, Integer> columns(
      Path file, List<String> header, List<String> required) {
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < header.size(); i++) {
      columns.putIfAbsent(header.get(i).replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT), i);
    }
    for (String column : required) {
      if (!columns.containsKey(column)) {
        throw badHeader(file, "has no column " + column, required);
      }
    }
    return columns;
  }

  /** The error for a file without the required columns. */
  public static InputException badHeader(Path file, String fault, List<String> required) {
    return new InputException(
        file + " " + fault + "; its header must name " + String.join(",", required));
  }

  /** Reads one row into {@code cells}, and returns its line, or 0 at the end. */
  private static int next(CsvParser parser, List<String> cells) throws IOException {
    cells.clear();
    int line = 0;
    if (parser.nextToken() != null) {
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        line = parser.currentTokenLocation().getLineNr();
        cells.add(parser.getText());
      }
    }
    return line;
  }

  /**
   * One row, valid only during the call that receives it. A column that is absent reads as empty.
   */
  public record Row(Path file, int line, Map<String, Integer> columns, List<String> cells) {

    /** The cell as it stands. */
    public String cell(String column) {
      Integer index = columns.get(column);
      return index == null ? "" : cells.get(index);
    }

    /** The cell, without the guard of {@link CsvWriter#guard}. */
    public String text(String column) {
      return CsvWriter.unguard(cell(column));
    }

    /** The cell as a whole number. */
    public long whole(String column) {
      try {
        return Long.parseLong(cell(column).strip());
      } catch (NumberFormatException e) {
        throw bad(column, "a whole number");
      }
    }

    /** The cell as a whole number from 0 that fits an {@code int}. */
    public int natural(String column) {
      long value = whole(column);
      if (value < 0 || value > Integer.MAX_VALUE) {
        throw bad(column, "a number from 0 to " + Integer.MAX_VALUE);
      }
      return (int) value;
    }

    /** The cell as a finite number. */
    public double number(String column) {
      double value = optionalNumber(column);
      if (!Double.isFinite(value)) {
        throw bad(column, "a number");
      }
      return value;
    }

    /** The cell as a number; NaN if it is empty. */
    public double optionalNumber(String column) {
      String cell = cell(column);
      try {
        return cell.isBlank() ? Double.NaN : Double.parseDouble(cell);
      } catch (NumberFormatException e) {
        throw bad(column, "a number");
      }
    }

    /** The error for a cell that is not what was expected. */
    public InputException bad(String column, String expected) {
      String cell = cell(column).replaceAll("\\p{Cntrl}", " ");
      String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
      return new InputException(
          "%s, line %s, column %s: \"%s\" is not %s"
              .formatted(file, line, column, shown, expected));
    }
  }
}

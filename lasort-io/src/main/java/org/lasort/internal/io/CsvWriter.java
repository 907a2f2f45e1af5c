package org.lasort.internal.io;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;

/** Writes comma-separated text by RFC 4180, with LF line ends and the same in every locale. */
public final class CsvWriter {
  private static final CsvFactory FACTORY =
      CsvFactory.builder().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING).build();

  /** What makes a spreadsheet run a cell, and the guard itself, so that guarding can be undone. */
  private static final String FORMULA_STARTS = "=+-@\t\r'";

  private CsvWriter() {}

  /** The rows as CSV text. Pass a user's words through {@link #guard} first. */
  public static String lines(List<List<String>> rows) {
    StringWriter out = new StringWriter();
    try (CsvGenerator generator = FACTORY.createGenerator(out)) {
      for (List<String> row : rows) {
        generator.writeArray(row.toArray(String[]::new), 0, row.size());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** A cell that a spreadsheet shows as text and never runs as a formula. */
  public static String guard(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** The inverse of {@link #guard}. */
  public static String unguard(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  /** A number without exponent or trailing zeros; empty if it is not finite. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }
}

package org.lasort.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes comma-separated text by RFC 4180, with LF line ends and the same in every locale. */
public final class CsvWriter {
  private static final CsvMapper MAPPER =
      CsvMapper.builder()
          .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
          .enable(StreamWriteFeature.IGNORE_UNKNOWN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .addModule(
              new SimpleModule()
                  .addSerializer(String.class, asText(CsvWriter::guard))
                  .addSerializer(Double.class, asText(CsvWriter::number))
                  .addSerializer(double.class, asText(CsvWriter::number)))
          .build();

  /**
   * A spreadsheet runs a cell as a formula if it starts with one of these. The apostrophe is in the
   * list so that {@link #unguard} can always undo {@link #guard}.
   */
  private static final String FORMULA_STARTS = "=+-@\t\r'";

  private CsvWriter() {}

  /** The rows as CSV text. Pass a user's words through {@link #guard} first. */
  public static String lines(List<List<String>> rows) {
    StringWriter out = new StringWriter();
    try (JsonGenerator generator = MAPPER.createGenerator(out)) {
      for (List<String> row : rows) {
        generator.writeArray(row.toArray(String[]::new), 0, row.size());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** The column names of a record type: its components in order, in snake case. */
  public static List<String> columns(Class<?> recordType) {
    return Stream.of(recordType.getRecordComponents())
        .map(each -> PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(each.getName()))
        .toList();
  }

  /**
   * Writes a line in UTF-8 for each record, without a header. Strings go through {@link #guard} and
   * doubles through {@link #number}, and null is an empty cell.
   *
   * @param columns some or all of the records' {@link #columns}
   */
  public static void writeRecords(OutputStream out, List<String> columns, Stream<?> records)
      throws IOException {
    CsvSchema schema = CsvSchema.builder().addColumns(columns, CsvSchema.ColumnType.STRING).build();
    Writer text = new OutputStreamWriter(out, UTF_8);
    try (SequenceWriter writer = MAPPER.writer(schema).writeValues(text)) {
      for (Iterator<?> each = records.iterator(); each.hasNext(); ) {
        writer.write(each.next());
      }
    }
    text.flush();
  }

  private static <T> JsonSerializer<T> asText(Function<T, String> format) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializerProvider provider)
          throws IOException {
        out.writeString(format.apply(value));
      }
    };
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

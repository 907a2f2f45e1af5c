package org.lasort.internal.generators.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random tables, written in every form that is read, give back the values that went in. */
class RoundTripTest {
  private static final int SEEDS = 33;
  private static final List<String> HEADER = List.of("label", "now", "before");
  private static final List<String> LABEL_PIECES =
      List.of("Oak", "é", "木", " ", ",", ";", "|", "\t", "\"", "'", "7", "&");

  @TempDir Path folder;

  /** A way to write values: it turns a random whole number into a cell and what that is worth. */
  enum Notation {
    WHOLE(n -> new Written(n - 500, "" + (n - 500))),
    DECIMAL(n -> new Written(n / 100.0, BigDecimal.valueOf(n, 2).toString())),
    FULL_WIDTH(
        n ->
            new Written(
                n,
                ("" + n)
                    .chars()
                    .mapToObj(c -> "" + (char) (c - '0' + '０'))
                    .collect(Collectors.joining()))),
    MONEY(
        n ->
            new Written(
                n * Math.pow(1000, n % 4 + 1),
                "$" + n + List.of("K", " million", "bn", "T").get(n % 4))),
    RANK(
        n ->
            new Written(
                n,
                List.of("=%s", "%s=", "T%s", "#%s", "%sth", "%s-999999").get(n % 6).formatted(n))),
    CLOCK(
        n ->
            new Written(
                n, String.format(Locale.ROOT, "%d:%02d:%02d", n / 3600, n / 60 % 60, n % 60))),
    UNITS(n -> new Written(n, n / 3600 + "h " + n / 60 % 60 + "m " + n % 60 + "s")),
    ISO_DATE(n -> moment(n * 86_400L, "uuuu-MM-dd")),
    NAMED_MONTH(n -> moment(n * 86_400L, "MMM d, uuuu")),
    MONTH_FIRST(n -> moment(n * 86_460L, "M/d/uuuu h:mm a")),
    TIMESTAMP(n -> moment(n * 99_991L, "uuuu-MM-dd'T'HH:mm:ssXXX"));

    private final IntFunction<Written> write;

    Notation(IntFunction<Written> write) {
      this.write = write;
    }

    private static Written moment(long second, String pattern) {
      ZoneOffset zone = ZoneOffset.ofHours(pattern.endsWith("X") ? (int) (second % 9) - 4 : 0);
      return new Written(
          second,
          DateTimeFormatter.ofPattern(pattern, Locale.US)
              .format(Instant.ofEpochSecond(second).atOffset(zone)));
    }
  }

  record Written(double value, String text) {}

  enum Form {
    COMMAS,
    SEMICOLONS,
    TABS,
    BARS,
    SPACES,
    TWO_HEADERS,
    R_TABLE,
    R_CSV,
    MARKDOWN,
    JSON_LINES,
    JSON_ARRAY,
    JSON_ARRAYS,
    JSON_BY_COLUMNS,
    JSON_BY_ROWS,
    XLSX
  }

  @ParameterizedTest
  @EnumSource
  void valuesComeBack(Form form) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 1_000_003L + form.ordinal());
      List<Notation> notations =
          List.of(
              Notation.values()[seed % Notation.values().length],
              pick(random, List.of(Notation.values())));
      List<List<String>> rows = new ArrayList<>(List.of(HEADER));
      List<List<Double>> expected = List.of(new ArrayList<>(), new ArrayList<>());
      int size = 1 + random.nextInt(25);
      for (int i = 0; i < size; i++) {
        List<String> row = new ArrayList<>(List.of(label(random, i)));
        for (int column = 0; column < 2; column++) {
          // The last row has both values, and is the 20th of a month, which settles dates.
          boolean last = i == size - 1;
          Written cell = notations.get(column).write.apply(last ? 19 : 1 + random.nextInt(30_000));
          cell =
              !last && random.nextInt(8) == 0
                  ? new Written(Double.NaN, pick(random, List.of("", "NA")))
                  : cell;
          row.add(cell.text());
          expected.get(column).add(cell.value());
        }
        rows.add(row);
      }
      byte[] file = form == Form.XLSX ? workbook(rows) : saved(text(form, rows), random);
      assertThat(Request.of(folder, file, "key=label truth=now prediction=before").values())
          .as("seed %s: %s", seed, rows)
          .isEqualTo(expected);
    }
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A line inside a label is never a row itself, which between tabs would leave a doubt. */
  private static String label(Random random, int row) {
    if (random.nextInt(6) == 0) {
      return pick(random, LABEL_PIECES) + "x\n" + pick(random, LABEL_PIECES) + "\nk" + row;
    }
    return Stream.generate(() -> pick(random, LABEL_PIECES))
        .limit(random.nextInt(5))
        .collect(Collectors.joining("", "", "k" + row));
  }

  private static byte[] saved(String text, Random random) {
    String lines = text.replace("\n", pick(random, List.of("\n", "\r\n", "\r")));
    byte[] bytes =
        lines.getBytes(Charset.forName(pick(random, List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM"))));
    return random.nextBoolean() ? Packed.gzip(bytes) : bytes;
  }

  private static String text(Form form, List<List<String>> rows) {
    List<List<String>> data = rows.subList(1, rows.size());
    return switch (form) {
      case COMMAS -> separated(rows, ",");
      case SEMICOLONS -> separated(rows, ";").replace('.', ',');
      case TABS -> separated(rows, "\t");
      case BARS -> separated(rows, "|");
      case SPACES -> separated(rows, " ");
      case TWO_HEADERS -> "label,now,before\n,(units),units\n" + separated(data, ",");
      case R_TABLE -> "\"label\" \"now\" \"before\"\n" + withRowNames(data, " ", "\"\"");
      case R_CSV -> "\"\",\"label\",\"now\",\"before\"\n" + withRowNames(data, ",", "\"\"");
      case MARKDOWN ->
          "| label | now | before |\n|---|--:|--:|\n"
              + joined(
                  data,
                  row ->
                      "| "
                          + joined(
                              row, cell -> cell.replace("|", "\\|").replace("\n", "<br>"), " | ")
                          + " |",
                  "\n");
      case JSON_LINES -> joined(data, RoundTripTest::record, "\n");
      case JSON_ARRAY -> "[" + joined(data, RoundTripTest::record, ",") + "]";
      case JSON_ARRAYS ->
          "[" + joined(rows, row -> "[" + joined(row, RoundTripTest::json, ",") + "]", ",") + "]";
      case JSON_BY_COLUMNS ->
          object(HEADER, column -> "[" + joined(data, row -> json(row.get(column)), ",") + "]");
      case JSON_BY_ROWS ->
          object(data.stream().map(row -> row.get(0)).toList(), row -> record(data.get(row)));
      case XLSX -> throw new IllegalArgumentException("a workbook is not text");
    };
  }

  private static <T> String joined(List<T> parts, Function<T, String> write, String between) {
    return parts.stream().map(write).collect(Collectors.joining(between));
  }

  private static String separated(List<List<String>> rows, String separator) {
    Pattern special =
        Pattern.compile("[\"\n" + separator + (separator.equals(" ") ? "\t]|^$" : "]"));
    return joined(
        rows,
        row ->
            joined(
                row, cell -> special.matcher(cell).find() ? quoted(cell, "\"\"") : cell, separator),
        "\n");
  }

  private static String withRowNames(List<List<String>> rows, String separator, String quote) {
    return joined(
        rows,
        row ->
            quoted("r" + rows.indexOf(row), quote)
                + separator
                + joined(row, cell -> isPlain(cell) ? cell : quoted(cell, quote), separator),
        "\n");
  }

  private static String record(List<String> row) {
    return object(HEADER, column -> json(row.get(column)));
  }

  private static String object(List<String> keys, IntFunction<String> value) {
    return "{" + joined(keys, key -> json(key) + ":" + value.apply(keys.indexOf(key)), ",") + "}";
  }

  private static String json(String cell) {
    return isPlain(cell) ? cell : quoted(cell, "\\\"").replace("\n", "\\n").replace("\t", "\\t");
  }

  private static byte[] workbook(List<List<String>> rows) {
    List<String> strings = new ArrayList<>();
    Function<String, Object> stored =
        cell -> {
          if (isPlain(cell)) {
            return Double.valueOf(cell);
          }
          if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return Packed.styled(1, LocalDate.parse(cell).toEpochDay() + 25_569);
          }
          strings.add(cell.replace("&", "&amp;"));
          return "<c t='s'><v>" + (strings.size() - 1) + "</v></c>";
        };
    String sheet = joined(rows, row -> Packed.row(row.stream().map(stored).toArray()), "");
    return Packed.zip(Packed.workbook(strings, sheet));
  }

  private static boolean isPlain(String cell) {
    return cell.matches("-?[0-9]+(\\.[0-9]+)?");
  }

  private static String quoted(String cell, String quote) {
    return '"' + cell.replace("\"", quote) + '"';
  }
}

package org.lasort.internal.judge;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.table.Dialect;

/** Seeded valid tables with awkward cells come back through {@code sort} exactly. */
class CellsComeBackTest {
  private static final int TABLES = Integer.getInteger("lasort.tables", 150);
  private static final List<String> NAMES = List.of("title", "the text", "notes");
  private static final List<String> PIECES =
      List.of(
          ",", ";", "\t", "|", "\"", "\"\"", "\\", "\\\"", "\n", "\r\n", "\r", "\n\n", " ", "  ",
          "'", "#", "# ", "=", "-", "@", "{", "[", "7", "1,5", "word", "Zoë 木", "if x:", "a, b",
          "|---|");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"',', csv", "';', csv", "'\t', tsv"})
  void everyCellComesBack(char separator, String extension) throws Exception {
    int refused = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      Random random = new Random(seed * 7919L + separator);
      List<List<String>> table = table(random);
      String text = write(table, separator, random);
      Path data = Files.writeString(folder.resolve("t." + extension), text);
      List<List<String>> ranked;
      try {
        ranked = sort(data, random.nextBoolean() ? "id" : null, null);
      } catch (InputException e) {
        // The one real doubt: between tabs, the lines of a quoted cell may all be rows.
        assertThat(separator).as("%s in%n%s", e.getMessage(), text).isEqualTo('\t');
        assertThat(e).as(text).hasMessageContaining("--quotes or --no-quotes");
        assertThat(
                text.lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> line.split("\t", -1).length))
            .as(text)
            .containsOnly(table.get(0).size());
        ranked = sort(data, null, true);
        refused++;
      }

      assertThat(ranked.get(0)).as(text).isEqualTo(table.get(0));
      assertThat(ranked)
          .as(text)
          .containsExactlyInAnyOrderElementsOf(
              table.stream()
                  .map(row -> row.stream().map(CellsComeBackTest::guarded).toList())
                  .toList());
    }
    assertThat(refused).isLessThan(TABLES / 20);
  }

  /** A header and some rows, with a column of ids among columns of awkward text. */
  private static List<List<String>> table(Random random) {
    int textColumns = 1 + random.nextInt(NAMES.size());
    int idColumn = random.nextInt(textColumns + 1);
    List<List<String>> table = new ArrayList<>();
    for (int row = 0, rows = 1 + random.nextInt(6); row <= rows; row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < textColumns; column++) {
        cells.add(
            row == 0
                ? NAMES.get(column)
                : Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
                    .limit(random.nextInt(6))
                    .collect(joining()));
      }
      cells.add(idColumn, row == 0 ? "id" : "k" + row);
      table.add(cells);
    }
    return table;
  }

  /** By RFC 4180, with quotes either round every cell or only where they are needed. */
  private static String write(List<List<String>> table, char separator, Random random) {
    String special = random.nextInt(4) == 0 ? "(?s).*" : "(?s).*[\"\r\n" + separator + "].*";
    String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
    return table.stream()
        .map(
            row ->
                row.stream()
                    .map(
                        cell ->
                            cell.matches(special) ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                    .collect(joining(String.valueOf(separator))))
        .collect(joining(lineEnd, "", random.nextBoolean() ? lineEnd : ""));
  }

  /**
   * With a budget of 0, all rows are written and no judge is started. Returns them without rank.
   */
  private List<List<String>> sort(Path data, String key, Boolean quotes)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out.csv");
    Options options = new Options(data);
    options.dialect = new Dialect(null, null, null, quotes, null, null, null, null);
    options.key = key;
    options.budget = 0;
    options.judge = "false";
    options.out = out;
    new SortJob(options.build(), new Transcript()).run(new PrintWriter(Writer.nullWriter()));
    // Another parser than the reader's, so that a fault in that cannot hide itself.
    List<List<String>> rows =
        new CsvMapper()
            .readerForListOf(String.class)
            .with(CsvParser.Feature.WRAP_AS_ARRAY)
            .<List<String>>readValues(out.toFile())
            .readAll();
    return rows.stream().map(row -> row.subList(1, row.size())).toList();
  }

  /** What a spreadsheet would run gets an apostrophe; a negative number or a dash does not. */
  private static String guarded(String cell) {
    return cell.matches("(?s)[=@\t\r-].*") && !cell.matches("-(\\d[\\d,]*|,\\d+)?")
        ? "'" + cell
        : cell;
  }
}

package org.lasort.internal.generators.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the same values as a clean one. */
class FileFormsTest {
  private static final String HEADER = "name,größe,new\n";
  private static final String ROWS = "Zoë,1234.5,1300.25\nBob,-20.5,-3.75\nEd,NA,7\nAl,12,25000\n";
  private static final String CLEAN = HEADER + ROWS;
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
  private static final String BY_NAME = "key=name truth=new prediction=größe";
  private static final String BY_NUMBER = "key=1 truth=3 prediction=2";

  @TempDir Path folder;

  static Stream<Arguments> forms() {
    return Stream.of(
        arguments("clean", CLEAN),
        arguments("BOM", "\uFEFF" + CLEAN.replace("name", "\"name\"")),
        arguments("CRLF", CLEAN.replace("\n", "\r\n")),
        arguments("CR", CLEAN.replace("\n", "\r")),
        arguments("no last line end", CLEAN.strip()),
        arguments("tabs", CLEAN.replace(',', '\t').replace("NA", "")),
        arguments("semicolons", CLEAN.replace(',', ';')),
        arguments("bars", CLEAN.replace(',', '|')),
        arguments("declared separator", "sep=~\n" + CLEAN.replace(',', '~')),
        arguments("spaces", CLEAN.replace(",", "   ").replace("Bob", "  \"Bob B\"")),
        arguments("stray blanks", CLEAN.replace(",", " , ").replace("Bob", " \"B, b\"")),
        arguments("no-break spaces", CLEAN.replace(",", "\u00A0,")),
        arguments("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        arguments("line break in a cell", CLEAN.replace("Bob", "\"B\n\nb\"")),
        arguments("decimal commas", GERMAN),
        arguments("thousands points", GERMAN.replace("1234", "1.234").replace("25000", "25.000")),
        arguments("thousands spaces", GERMAN.replace("1234", "1\u202F234")),
        arguments("thousands commas", CLEAN.replace("25000", "\"25,000\"")),
        arguments("quoted decimal commas", CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
        arguments("title", "Sizes, new and old\n\n" + CLEAN),
        arguments("padded title", "Sizes,,\n,,\n" + CLEAN),
        arguments("comments", "# name größe new\n" + CLEAN.replace("Ed", "# a, b\nEd")),
        arguments("header repeated in a comment", "# " + HEADER + CLEAN),
        arguments("commented header", "# " + CLEAN.replace(',', ' ')),
        arguments("data that starts with #", CLEAN.replace("Bob", "#1")),
        arguments("empty rows", CLEAN.replace("Ed", "\n,,\n  \nEd") + ",,\n\n"),
        arguments("trailing separators", CLEAN.replace("\n", ",\n")),
        arguments("trailing separators below the header", HEADER + ROWS.replace("\n", ",\n")),
        arguments("footer", "```\n" + CLEAN + "```\nSource: a census\n"),
        arguments("totals", CLEAN + "Total,1226,26303.5\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void formsAgreeByNameAndWithNoHeader(String form, String text) {
    assertClean(Request.of(folder, text, BY_NAME));
    assertClean(Request.of(folder, text, BY_NUMBER));
    assertClean(Request.of(folder, text.replaceAll(".*größe.*", ""), BY_NUMBER));
  }

  @ParameterizedTest
  @ValueSource(strings = {" NAME , Größe ,New ", "name,gro\u0308ße,\"new\n\""})
  void namesMatchLoosely(String header) {
    assertClean(Request.of(folder, header + "\n" + ROWS, BY_NAME));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
  void aByteOrderMarkNamesTheEncodingWhateverTheFlagSays(String encoding) {
    Request request = Request.of(folder, CLEAN.getBytes(Charset.forName(encoding)), BY_NAME);

    assertClean(request);
    assertClean(request.with("encoding=windows-1252"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "IBM850", "UTF-16LE", "UTF-16BE"})
  void anyOtherEncodingMustBeNamed(String encoding) {
    Request request = Request.of(folder, CLEAN.getBytes(Charset.forName(encoding)), BY_NAME);

    assertThat(request.refusal()).contains("line 1", "save the file as UTF-8", "--encoding");
    assertClean(request.with("encoding=" + encoding));
  }

  @Test
  void anUnusualSeparatorMustBeNamed() {
    assertClean(Request.of(folder, CLEAN.replace(',', ':'), BY_NAME + " separator=:"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "na", "N/A", "#N/A", "NaN", "null", "None", "-", "..", "\\N"})
  void knowsTheMarksForMissing(String mark) {
    assertClean(Request.of(folder, CLEAN.replace("NA", mark), BY_NAME));
  }

  @Test
  void aLetterMayStraddleTwoBuffers() {
    StringBuilder text = new StringBuilder("name,old,new\n");
    for (int row = 0; row < 2_000; row++) {
      text.append("€🐀".repeat(30)).append(row).append(",1,2\n");
    }
    TableWorkload table = Request.of(folder, text.toString(), BY_NUMBER).load();
    assertThat(table.fixedSize(1)).hasValue(2_000);
  }

  private void assertClean(Request request) {
    assertThat(request.scoresInTrueOrder()).containsExactly(-20.5, Double.NaN, 1234.5, 12);
    assertThat(request.load().digest())
        .isEqualTo(Request.of(folder, CLEAN, BY_NAME).load().digest());
  }
}

package org.lasort.internal.generators.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quotes follow RFC 4180 and are never repaired. Only between tabs or spaces may they be text. */
class QuotesTest {
  private static final String FLAGS = "truth=b prediction=a";

  @TempDir Path folder;

  /** A slash stands for a line end, and a comma for the separator. */
  private Request request(String text, String separator) {
    return Request.of(folder, text.replace('/', '\n').replace(",", separator), FLAGS);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "|"})
  void aQuotedCellHoldsEvenIfItsLinesLookLikeRows(String separator) {
    assertThat(request("k,a,b,c/x,7,1,\"one/y,9,9,two\"/z,7,2,\"C:\\\"", separator).truth())
        .containsExactly(1.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "|"})
  void aStrayQuoteIsRefusedUnlessTheUserCallsItText(String separator) {
    Request request = request("k,a,b/x,7,1/\"Big\"Ben,7,2/3\"pipe,7,3", separator);

    assertThat(request.refusal()).contains("line 3", "--no-quotes");
    assertThat(request.with("quotes=false").truth()).containsExactly(1.0, 2.0, 3.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", " "})
  void quotesAreTextWhereOnlyThatGivesATable(String separator) {
    assertThat(request("k,a,b/\"Big\"Ben,7,1/\"y,7,2/z,7,3", separator).truth())
        .containsExactly(1.0, 2.0, 3.0);
    assertThat(request("k,a,b/" + "x,7,1/".repeat(1_500) + "\"x,7,1/y,7,1", separator).truth())
        .hasSize(1_502);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", " "})
  void quotesEncloseWhereOnlyThatGivesATable(String separator) {
    assertThat(request("a,b,k/7,1,\"x,y\"/7,2,\"one/two\"", separator).truth())
        .containsExactly(1.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1_500})
  void aTableBothWaysNeedsAFlag(int plainRows) {
    Request request =
        request("k,a,b/" + "x,7,0/".repeat(plainRows) + "\"x,7,1/y,7,2/z\",7,3", "\t");

    assertThat(request.refusal()).contains("--quotes or --no-quotes");
    assertThat(request.with("quotes=true").truth()).hasSize(plainRows + 1).endsWith(3.0);
    assertThat(request.with("quotes=false").truth()).hasSize(plainRows + 3);
  }

  @Test
  void aBackslashEscapesNothing() {
    assertThat(request("k,a,b/\"say \\\"\"/hello, world\",7,1/y,7,2", ",").truth())
        .containsExactly(1.0, 2.0);
  }
}

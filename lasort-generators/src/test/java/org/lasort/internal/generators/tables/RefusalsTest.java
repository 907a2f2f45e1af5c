package org.lasort.internal.generators.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faulty and ambiguous files get one line with the place, the cause and the cure. */
class RefusalsTest {
  private static final String FLAGS = "truth=b prediction=a";

  @TempDir Path folder;

  /** A slash stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title//k,a,b/"x/y",1,2/z,3,oops | line 6, column 3 ("b"): "oops" is not a number
          title/k,old,b/x,1,2 | no column "a"; read as text separated by commas, header on line 2, the columns are "k", "old", "b"
          k;old;new/x y;1,5;2,5/z w;1,5;3,5 | the columns are "k", "old", "new"
          a,b,a/1,2,3 | columns 1 and 3 are both called "a"
          k,a,b/x,1,2/y,1,234,5 | line 3: 4 cells where the table has 3
          k,a,b,/x,1,2,/y,1,234,5, | line 3: 5 cells where the table has 4
          k a b/x 1 2/y 3 | line 3: 2 cells where the table has 3
          k,a,b/x,1,2/y;3;4/z,5,6 | line 3: 1 cell where the table has 3
          k,a,b/x,1,2/"y,3/z,5,6 | line 3: a quoted cell does not end
          a;b/1,5;2/3;4.5 | "1,5" needs a decimal comma, but line 3, column 2 ("b"): "4.5" needs
          a,b/$1,2/£3,4 | line 3, column 1 ("a"): "£3" is in a second currency
          a,b | no rows below the header
          a,b/1,NA | no number in column "b"
          a,b/NA,1 | no item is predicted by column "a"
          / | it is empty
          a:b/1:2 | --separator
          """)
  void namesThePlaceAndTheCause(String text, String message) {
    assertThat(Request.of(folder, text.replace('/', '\n'), FLAGS).refusal())
        .contains(message)
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a;b/1.234;2/999;1 | truth=b prediction=a | --decimal | decimal=comma | 999 1234
          a;b/1.234;2/999;1 | truth=b prediction=a | --decimal | decimal=point | 999 1.234
          1,2,3/4,5,6 | truth=3 prediction=2 | --no-header | header=false | 2 5
          1,2,3/4,5,6 | truth=3 prediction=2 | --header | header=true | 5
          by,me,//k,3,2/x,4,5 | truth=3 prediction=2 | --header | header=true | 5
          k,2019,2020/x,5,6 | truth=3 prediction=2 | --header | header=true | 5
          k,y2019,y2020/x,5,6 | truth=3 prediction=2 | --header | header=true | 5
          x;1;2;y,3,4,z | truth=3 prediction=2 | --separator | separator=, | 3
          """)
  void anAmbiguityNamesTheFlagThatSettlesIt(
      String text, String flags, String named, String flag, String scores) {
    String lines = text.replace('/', '\n');
    assertThat(Request.of(folder, lines, flags).refusal()).contains(named);
    double[] read = Request.of(folder, lines, flags + " " + flag).scoresInTrueOrder();
    assertThat(read)
        .containsExactly(Stream.of(scores.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void aTabIsTheSeparatorEvenWhereACommaWouldDo() {
    assertThat(Request.of(folder, "x\t2,5\ny\t1,5", "truth=2 prediction=2").scoresInTrueOrder())
        .containsExactly(1.5, 2.5);
  }

  @Test
  void anAmbiguityThatCannotChangeTheOrderIsNone() {
    assertThat(Request.of(folder, "a\tb\n1.250\t2.500\n3.125\t1.750", FLAGS).scoresInTrueOrder())
        .containsExactly(3.125, 1.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,F,about 5/y,M,4/z,M,3 | line 1: this row could be the header or data
          x,F,lots/y,F,4/z,M,3 | line 1: this row could be the header or data
          x,y,F,5/y,F,4/z,M,3/w,M,3 | 3 cells where the table has 4
          x,F,5/y,F,4/x,F,NA | the key "x", "F" is on both line 1 and line 3
          x,F,5/,,4 | line 2: the key in column 1 is empty
          """)
  void noRowOfAFileWithNoHeaderIsLostUnseen(String text, String message) {
    Request request = Request.of(folder, text.replace('/', '\n'), "key=1,2 truth=3 prediction=3");
    assertThat(request.refusal()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          truth=b | --data needs --truth and --prediction
          truth=b prediction=a,a | --prediction has "a" twice
          truth= prediction=a | --truth has an empty name
          truth=b prediction=a value=b | --value needs --period or --previous
          truth=1 prediction=2 period=a | --period needs --key and --value
          key=k value=b period=a | --period needs --truth and --prediction
          previous=old.csv value=b | --previous needs --key and --value
          previous=old.csv key=k value=b truth=b | leave out --truth
          previous=old.csv key=k value=b | old.csv: no such file
          key=k value=b period=a truth=1 prediction=7 | period "7" in column 2 ("a"); its periods are "1"
          truth=b prediction=a header=false | with --no-header, give columns by number
          truth=2 prediction=9 | the columns are "k", "a", "b"
          truth=b prediction=a separator=ab | --separator cannot be "ab"
          truth=b prediction=a decimal=x | --decimal cannot be "x"
          truth=b prediction=a dateOrder=x | --date-order cannot be "x"
          truth=b prediction=a previousValue=a | --previous-value needs --previous
          truth=b prediction=a encoding=x | unknown --encoding "x"
          """)
  void checksTheFlags(String flags, String message) {
    assertThat(Request.of(folder, "k,a,b\nx,1,3\n", flags).refusal()).contains(message);
  }

  @Test
  void aNamedEncodingIsHeldTo() {
    byte[] latin = "k,a,b\nx,1,2\né,3,4\n".getBytes(ISO_8859_1);
    assertThat(Request.of(folder, latin, FLAGS + " encoding=UTF-8").refusal())
        .contains("line 3: not UTF-8 text");
  }

  @Test
  void refusesWhatIsNotATextFile() {
    assertThat(new Request(folder, FLAGS).refusal()).contains("this is a folder");
    assertThat(Request.of(folder, "PK\3\4a,b", FLAGS).refusal()).contains("save it as CSV");
  }

  @Test
  void refusesPastItsLimits() throws IOException {
    assertThat(Request.of(folder, "a,b\n" + "1".repeat(1_000_001), FLAGS).refusal())
        .contains("line 2: longer than the limit of 1,000,000 characters");
    String openQuote = "a,b\n1,2\n\"" + ("3".repeat(999) + "\n").repeat(1_100);
    assertThat(Request.of(folder, openQuote, FLAGS).refusal()).contains("line 3", "1,000,000");
    Request huge = Request.of(folder, "a,b\n1,2\n", FLAGS);
    try (RandomAccessFile sparse = new RandomAccessFile(huge.file().toFile(), "rw")) {
      sparse.setLength((8L << 30) + 1);
    }
    assertThat(huge.refusal()).contains("larger than the limit of 8 GiB");
  }

  @Test
  void aCellCannotBreakOrFloodTheMessage() {
    String cell = "\"\u001B[31m\n" + "x".repeat(5_000) + "\"";
    assertThat(Request.of(folder, "a,b\n1," + cell, FLAGS).refusal())
        .doesNotContain("\u001B", "\n", "x".repeat(100))
        .contains("is not a number");
  }
}

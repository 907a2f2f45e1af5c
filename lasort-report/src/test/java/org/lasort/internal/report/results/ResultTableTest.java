package org.lasort.internal.report.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.internal.io.InputException;

/** The CSV form of the results, and the messages for damaged files. */
final class ResultTableTest {
  private static final Cell CELL = new Cell("class", 10, 0.00005);
  private static final String WEIGHTS = "workload,n,level,algorithm,placed,predictor,share\n";

  @TempDir Path folder;

  @Test
  void textIsGuardedAndQuotedAndNumbersArePlain() throws IOException {
    Failure failure = new Failure(CELL, "merge", 0, -7, "=1+1, \"\u00e9\"");
    ResultTable.FAILURES.append(folder, List.of(failure));
    ResultTable.FAILURES.append(folder, List.of(new Failure(CELL, "merge", 1, 8, "two\nlines")));

    assertThat(Files.readString(folder.resolve("failures.csv")))
        .isEqualTo(
            """
            workload,n,level,algorithm,rep,seed,message
            class,10,0.00005,merge,0,-7,"'=1+1, ""\u00e9""\"
            class,10,0.00005,merge,1,8,two lines
            """);
    assertThat(ResultTable.FAILURES.read(folder, true)).startsWith(failure);
  }

  @Test
  void anUnfinishedRunMayLackTheFileOrEndInHalfALine() throws IOException {
    assertThat(ResultTable.WEIGHTS.read(folder, false)).isEmpty();
    Files.writeString(
        folder.resolve("weights.csv"), WEIGHTS + "class,10,0.00005,hedge,1,0,0.5\ncla");

    assertThat(ResultTable.WEIGHTS.read(folder, false))
        .containsExactly(new Weight(CELL, "hedge", 1, 0, 0.5));
  }

  @Test
  void aByteOrderMarkCrlfAndAnAddedColumnDoNoHarm() throws IOException {
    Files.writeString(
        folder.resolve("weights.csv"),
        "\uFEFF" + WEIGHTS.strip() + ",note\r\nclass,10,5E-05,hedge,1,0,0.5,mine\r\n\r\n");

    assertThat(ResultTable.WEIGHTS.read(folder, true))
        .containsExactly(new Weight(CELL, "hedge", 1, 0, 0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class,-1,1,hedge,1,0,0.5    | line 3, column n: "-1" is not a number from 0
      class,10,1,hedge,1.5,0,0.5  | line 3, column placed: "1.5" is not a number from 0
      class,10,1,hedge,1,0,       | line 3, column share: "" is not a number
      class,10,NaN,hedge,1,0,0.5  | line 3, column level: "NaN" is not a number
      class,10,1,hedge            | cut off or damaged: Not enough column values: expected 7, found 4 (line 3
      class,10,1,hedge,1,0,0.5,9  | cut off or damaged: Too many entries
      class,10,1,"hedge,1,0,0.5   | cut off or damaged: Missing closing quote
      """)
  void aDamagedRowIsNamed(String row, String message) throws IOException {
    Files.writeString(
        folder.resolve("weights.csv"), WEIGHTS + "class,10,1,hedge,1,0,0.5\n" + row + "\n");

    assertThatThrownBy(() -> ResultTable.WEIGHTS.read(folder, true))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("weights.csv", message);
  }
}

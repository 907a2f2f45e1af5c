package org.lasort.internal.generators.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells whose meaning hangs on the rest of their column. */
class ColumnsOfValuesTest {
  @TempDir Path folder;

  /** A table with some cells as its truth, and their positions as the prediction. */
  private Request column(String cells) {
    StringBuilder text = new StringBuilder("cell\tposition\n");
    int position = 0;
    for (String cell : cells.split(";")) {
      text.append(cell).append('\t').append(++position).append('\n');
    }
    return Request.of(folder, text.toString(), "truth=cell prediction=position");
  }

  private static String order(Request request) {
    return Arrays.stream(request.scoresInTrueOrder())
        .mapToObj(position -> "" + (int) position)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $3.4B;$910M;$20K;$1.5T;$800 | 53214 | 5 rows used
          3,4 Mrd. €;910 Mio. €;20 € | 321 | decimal comma
          2T;3B;500 | 321 | 3 rows used
          2m;30k;1bn | 213 | 3 rows used
          2m;300000 | 21 | "2m" is read as millions
          45m;1h;90s;0 | 4312 | 4 rows used
          3:01:00;2:59:59;DNF;59:30 | 421 | 1 row left out
          1:00.12;59.80 | 21 | "59.80" is read as seconds
          1:02:10;3:45 | 21 | "3:45" is read as minutes and seconds
          2024-06-01;2023-12-31 23:59;1 Jan 2024 | 231 | 3 rows used
          01/02/2024;02/01/2024;13/01/2024 | 231 | as day, month, year
          01/02/2024;02/01/2024;01/13/2024 | 132 | as month, day, year
          01/02/24;02/01/24;25/01/24 | 231 | years of two digits
          01/01/2024;02/02/2023 | 21 | 2 rows used
          2024-03-05T10:00+02:00;2024-03-05T09:00Z | 12 | 2 rows used
          """)
  void aColumnSortsAsItsWriterMeant(String cells, String order, String note) {
    assertThat(order(column(cells))).isEqualTo(order);
    assertThat(column(cells).notes()).contains(note);
  }

  @Test
  void tiedRanksTie() {
    assertThat(column("1;=2;2=;T4;4th;6-10;#11").truth())
        .containsExactly(1.0, 2.0, 2.0, 4.0, 4.0, 6.0, 11.0);
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2024;02/01/2024, dmy, 21",
    "01/02/2024;02/01/2024, mdy, 12",
    "24/03/05;23/04/28, ymd, 21"
  })
  void datesThatNoCellSettlesNeedAFlag(String cells, String flag, String order) {
    assertThat(column(cells).refusal())
        .contains("line 2", "no cell settles it", "--date-order " + flag);
    assertThat(order(column(cells).with("dateOrder=" + flag))).isEqualTo(order);
  }

  @Test
  void oneColumnSettlesTheDatesOfAnother() {
    String text = "a,b\n01/02/2024,01/02/2024\n02/01/2024,01/30/2024\n";
    assertThat(Request.of(folder, text, "truth=a prediction=b").truth()).isSorted();
  }

  @Test
  void aGivenOrderOfDatesIsHeldTo() {
    assertThat(column("01/30/2024").with("dateOrder=dmy").refusal())
        .contains("is no date as day, month, year, which --date-order dmy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          13/01/2024;01/13/2024 | "01/13/2024" is no date as day, month, year, which line 2
          2024-01-01;45000 | "45000" is a number, but line 2
          2:10:05;2.5 | "2.5" is a number, but line 2
          2:10:05;+0:12 | "+0:12" is a gap
          1;2T;2T;4 | "2T" could be a tied rank or trillions
          $1M;€2M | second currency
          2024-03-05 10:00;2024-03-05 10:00+02:00 | has no known time zone
          2024-03-05 10:00 IST;2024-03-05 10:00 JST | is not a number, a duration or a date
          1.250K;999K | --decimal
          """)
  void aMixtureWithNoClearOrderIsRefused(String cells, String message) {
    assertThat(column(cells).refusal()).contains(message);
  }
}

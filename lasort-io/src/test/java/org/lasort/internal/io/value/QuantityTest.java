package org.lasort.internal.io.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What single cells are worth. */
class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          $1.2B | 1.2e9
          −3 | -3
          (1,200.5) | -1200.5
          -$12 | -12
          (5%) | -0.05
          1.1K | 1100
          -$640M | -640e6
          ($2.5 million) | -2.5e6
          €3bn | 3e9
          US$ 2.1T | 2.1e12
          1,234.5k EUR | 1234500
          USD 12 | 12
          $(1,200.50) | -1200.5
          US$ (30) | -30
          (30) € | -30
          - 30.5 € | -30.5
          -£  30 | -30
          $- | 0
          -   € | 0
          -Rp1,234 | -1234
          1 234 Ft | 1234
          2 crore | 2e7
          3億 | 3e8
          12.5- | -12.5
          １２．５ | 12.5
          －３ | -3
          ٤٢ | 42
          =2 | 2
          2= | 2
          T2 | 2
          T-12 | 12
          4-10 | 4
          201–250 | 201
          1001+ | 1001
          `#1` | 1
          No. 7 | 7
          1st | 1
          =22nd | 22
          3 (tie) | 3
          2:10:05 | 7805
          59:30 | 3570
          1:02.35 | 62.35
          1:02,35 | 62.35
          -0:12 | -12
          1'23"45 | 83.45
          2h 10' 05" | 7805
          2h10 | 7800
          1h30m | 5400
          1.5 hours | 5400
          45 min | 2700
          250ms | 0.25
          PT1H0.5S | 3600.5
          1 days 02:00:00 | 93600
          1 day, 2:00:00 | 93600
          -1 day, 23:00:00 | -3600
          -2 days +23:59:59.5 | -86400.5
          12:30 AM | 1800
          2 pm | 50400
          """)
  void readsAmountsRanksAndDurations(String cell, double value) {
    assertThat(valueOf(cell)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-05 | 03-05T00:00:00
          2024/3/5 | 03-05T00:00:00
          2024.03.05 | 03-05T00:00:00
          25.03.2024 | 03-25T00:00:00
          3/25/24 | 03-25T00:00:00
          5-Mar-24 | 03-05T00:00:00
          Tuesday, March 5th, 2024 | 03-05T00:00:00
          5. März 2024 | 03-05T00:00:00
          Sept. 5, 2024 | 09-05T00:00:00
          2024-03 | 03-01T00:00:00
          March 2024 | 03-01T00:00:00
          2024-Q2 | 04-01T00:00:00
          2024-03-05 14:30 | 03-05T14:30:00
          2024-03-05T14:30:15.250Z | 03-05T14:30:15.25
          2024-03-05T14:30:15+05:30 | 03-05T09:00:15
          2024-03-05 14:30:15-08 | 03-05T22:30:15
          2024-03-05T14:30+01:00[Europe/Paris] | 03-05T13:30:00
          3/25/2024 2:30:15 PM | 03-25T14:30:15
          25/03/2024, 12:05 am | 03-25T00:05:00
          Mar 5, 2024 at 2:30pm | 03-05T14:30:00
          Tue, 05 Mar 2024 14:30:15 GMT | 03-05T14:30:15
          """)
  void readsDatesAndTimestamps(String cell, String utc) {
    assertThat(valueOf(cell)).isEqualTo(Instant.parse("2024-" + utc + "Z").toEpochMilli() / 1000.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "about 12",
        "12 apples",
        "5mm",
        "$5€",
        "--5k",
        "(-3)",
        "-$(5)",
        "($5)€",
        "$",
        "10-4",
        "1.2.3",
        "1:75",
        "2:10:5",
        "30m 2h",
        "P",
        "T",
        "2024-02-30",
        "2024-13",
        "31/31/2024",
        "Mar 24",
        "2024-03-05 10:00 EST",
        "5 Foo 2024",
        "13:00 pm",
        "2024-03-05 25:00",
        "2024-03-05 10:00 or so",
        "#DIV/0!",
        "m2",
        "99999999999999999999 Mar 2024"
      })
  void takesNothingElseForAValue(String cell) {
    assertThat(Quantity.isText(cell)).isTrue();
  }

  private static Double valueOf(String cell) {
    Quantity quantity = Quantity.parse(cell, DecimalMark.POINT, DateOrder.ALL);
    return quantity == null ? null : quantity.value().doubleValue();
  }
}

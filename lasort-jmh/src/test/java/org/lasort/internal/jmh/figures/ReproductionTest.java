package org.lasort.internal.jmh.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Our counts beside those of Bai and Coester's program, per item at n = 10,000. */
class ReproductionTest {
  private static final List<String> BASELINES =
      List.of("quick", "merge", "paper-timsort", "odd-even-merge", "cook-kim");
  private static final List<String> PAPER = List.of("displacement", "double-hoover", "dirty-clean");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class             | 0.5   | 15.57 |  7.17 |  6.45 |  7.00 |  4.80 |  2.93 |  3.25 |
      decay             | 20    | 15.46 |  7.63 |  7.70 |  7.37 |  7.77 |  4.58 |  4.63 |
      good-dominating   | 0.5   | 15.60 |  9.58 | 11.27 | 11.06 | 14.69 | 10.76 | 18.43 |  8.84
      """)
  void baselinesMatchTheAuthorsAndThePapersSortersAreNoWorse(ArgumentsAccessor row) {
    check(row);
  }

  @Tag("heavy")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class             | 0.005 | 15.58 |  9.73 | 14.69 | 10.44 | 24.05 | 13.03 | 16.30 |
      class             | 0.05  | 15.59 |  8.20 | 10.86 |  9.36 | 15.34 |  6.87 |  8.09 |
      class             | 1     | 15.55 |  7.03 |  6.00 |  5.68 |  3.74 |  2.42 |  2.64 |
      decay             | 0     | 15.62 |  6.90 |  5.64 |  1.00 |  1.00 |  2.00 |  1.00 |
      decay             | 5     | 15.64 |  7.28 |  6.62 |  6.67 |  5.24 |  3.32 |  3.44 |
      decay             | 100   | 15.47 |  8.19 |  9.82 |  8.65 | 13.29 |  6.54 |  6.64 |
      good-dominating   | 0     | 15.49 |  6.90 |  5.64 |  1.00 |  1.00 |  2.00 |  1.00 |  2.00
      good-dominating   | 1     | 15.63 | 12.05 | 17.19 | 12.61 | 24.89 | 22.93 | 31.05 | 18.04
      bad-dominating-30 | 0.5   | 15.65 | 11.74 | 15.01 | 12.52 | 23.78 | 17.18 | 28.41 | 14.77
      bad-dominating-30 | 1     | 15.57 | 11.97 | 16.62 | 12.57 | 25.03 | 21.16 | 29.37 | 16.64
      """)
  void theSameHoldsAtOtherLevels(ArgumentsAccessor row) {
    check(row);
  }

  private static void check(ArgumentsAccessor row) {
    Means means = new Means(row.getString(0), 10_000, row.getDouble(1), 12);
    int column = 2;
    for (String baseline : BASELINES) {
      assertThat(means.of(baseline))
          .as(baseline)
          .isCloseTo(row.getDouble(column++), withinPercentage(5));
    }
    for (String algorithm : PAPER) {
      Double authors = row.getDouble(column++);
      if (authors != null) {
        assertThat(means.of(algorithm)).as(algorithm).isLessThanOrEqualTo(1.10 * authors);
      }
    }
  }

  @Test
  void hedgeFindsTheGoodPredictorAmongSevenCoins() {
    Means means = new Means("multi-predictor-coins", 20_000, 8, 3);

    assertThat(means.of("hedge")).isLessThanOrEqualTo(1.25 * means.of("best-predictor"));
    assertThat(means.of("best-predictor")).isLessThan(0.7 * means.of("random-predictor"));
  }
}

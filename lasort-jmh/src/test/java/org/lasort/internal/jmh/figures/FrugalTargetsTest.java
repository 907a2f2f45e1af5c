package org.lasort.internal.jmh.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.generators.Workload;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;

/** The frugal sorters stay as frugal as the manual says, at a size that a test can afford. */
class FrugalTargetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      frugal       | decay             | 20000 | 0     | 1.00
      frugal       | class             | 20000 | 0.005 | 7.03
      frugal       | class             | 20000 | 0.05  | 4.12
      frugal       | class             | 20000 | 0.1   | 3.33
      frugal       | class             | 20000 | 0.5   | 1.70
      frugal       | class             | 20000 | 1     | 1.28
      frugal       | decay             | 20000 | 5     | 2.01
      frugal       | decay             | 20000 | 20    | 2.94
      frugal       | decay             | 20000 | 100   | 4.06
      frugal       | outliers          | 20000 | 0.01  | 1.15
      frugal       | outliers          | 20000 | 0.1   | 2.59
      frugal       | reversed          | 20000 | 0     | 1.00
      frugal       | rotated           | 20000 | 0     | 1.00
      frugal-dirty | good-dominating   | 4000  | 0     | 1.00
      frugal-dirty | good-dominating   | 4000  | 0.3   | 1.22
      frugal-dirty | good-dominating   | 4000  | 0.5   | 1.50
      frugal-dirty | good-dominating   | 4000  | 0.7   | 2.00
      frugal-dirty | good-dominating   | 4000  | 1     | 10.58
      frugal-dirty | bad-dominating    | 4000  | 0.1   | 2.25
      frugal-dirty | bad-dominating    | 4000  | 0.3   | 4.30
      frugal-dirty | bad-dominating    | 4000  | 0.5   | 6.36
      frugal-dirty | bad-dominating-30 | 4000  | 0.1   | 1.39
      frugal-dirty | bad-dominating-30 | 4000  | 0.3   | 2.15
      frugal-dirty | bad-dominating-30 | 4000  | 0.5   | 3.50
      """)
  void staysWithinATwentiethOfItsMeasuredCount(
      String algorithm, String workload, int n, double level, double perItem) {
    // A gain fails too, so that the figure here is lowered and the gain is kept.
    assertThat(new Means(workload, n, level, 5).of(algorithm))
        .isCloseTo(perItem, withinPercentage(5));
  }

  @Test
  void perfectPositionsCostOneComparisonForEachNeighbouringPair() {
    assertThat(new Means("decay", 4096, 0, 3).of("frugal") * 4096).isEqualTo(4095);
  }

  @ParameterizedTest
  @CsvSource({"frugal, random, 0", "frugal-dirty, random, 0", "frugal-dirty, good-dominating, 1"})
  void uselessPredictionsCostLittleMoreThanTheFloor(
      String algorithm, String workload, double level) {
    int n = 2000;
    double floor = IntStream.rangeClosed(1, n).mapToDouble(Math::log).sum() / Math.log(2) / n;

    assertThat(new Means(workload, n, level, 3).of(algorithm))
        .isBetween(0.99 * floor, 1.025 * floor);
  }

  @ParameterizedTest
  @CsvSource({
    "multi-predictor, 100",
    "multi-predictor, 2000",
    "multi-predictor-coins, 100",
    "multi-predictor-coins, 2000"
  })
  void frugalMultiNeedsAtMostThreeQuartersOfHedge(String workload, int n) {
    for (double level : Means.CATALOG.workload(workload).defaultLevels()) {
      Means means = new Means(workload, n, level, 2000 / n);
      assertThat(means.of("frugal-multi"))
          .as("level %s", level)
          .isLessThan(0.75 * means.of("hedge"));
    }
  }

  /** With several predictors the sorter to use is frugal-multi. */
  static Stream<String> workloadsWithOnePredictor() {
    return Means.CATALOG.workloads().stream()
        .filter(
            each ->
                each.defaultLevels().stream()
                    .allMatch(
                        level ->
                            each.generate(each.fixedSize(level).orElse(2), level, 0)
                                    .predictors()
                                    .size()
                                == 1))
        .map(Workload::id);
  }

  @Tag("heavy")
  @ParameterizedTest
  @MethodSource("workloadsWithOnePredictor")
  void noOtherAlgorithmIsATenthBetter(String workload) {
    List<Double> levels = Means.CATALOG.workload(workload).defaultLevels();
    for (double level :
        Stream.of(0, 1, levels.size() / 2, levels.size() - 1)
            .map(i -> levels.get(i % levels.size()))
            .distinct()
            .toList()) {
      Means means = new Means(workload, 2000, level, 3);
      double frugal = means.of(means.positional() ? "frugal" : "frugal-dirty");
      for (Algorithm other : Means.CATALOG.algorithms()) {
        if (other.info().family() != Family.REFERENCE
            && other.info().prediction() != Prediction.MULTIPLE) {
          assertThat(frugal)
              .as("against %s at level %s", other.id(), level)
              .isLessThanOrEqualTo(1.10 * means.of(other.id()));
        }
      }
    }
  }
}

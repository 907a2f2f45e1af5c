package org.lasort.internal.core.frugal.dirty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.DirtySorter;
import org.lasort.DirtySorters;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorters;
import org.lasort.internal.core.paper.dirty.Trial;
import org.lasort.internal.core.support.PredictedOrder;

/** What frugal-dirty gains from each kind of predictor. A repeated question fails any test. */
class FrugalDirtySortTest {
  private static final int N = 3000;

  private final DirtySorter frugal = DirtySorters.frugal(1);

  private record Predictor(String name, double maxClean, Function<Trial, IndexComparator> of) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Predictor> predictors() {
    return Stream.of(
        new Predictor("perfect", 1.01, Trial::perfect),
        new Predictor("backwards", 1.1, Trial::backwards),
        new Predictor("wrong afresh", 1.1, trial -> trial.afresh(0.1)),
        new Predictor("wrong about fixed pairs", 2.25, trial -> trial.wrong(0.1)),
        new Predictor("often wrong afresh", 3.8, trial -> trial.afresh(0.25)),
        new Predictor("often wrong about fixed pairs", 5.9, trial -> trial.wrong(0.3)),
        new Predictor("mostly backwards", 2.3, trial -> trial.wrong(0.9)),
        new Predictor("good-dominating", 2.1, trial -> trial.goodDominating(0.5)),
        new Predictor("bad-dominating", 2.3, trial -> trial.badDominating(0.1)),
        new Predictor("abstains", 1.8, trial -> trial.stuck(0, 0.3)),
        new Predictor("favours the first", 1.8, trial -> trial.stuck(-1, 0.3)),
        new Predictor("confuses close pairs", 2.9, trial -> trial.confusing(5)),
        new Predictor("noisy scores", 2.9, trial -> trial.noisyScores(12)),
        new Predictor("coarse grades", 2.9, trial -> trial.grades(10)));
  }

  @ParameterizedTest
  @MethodSource("predictors")
  void learnsHowThePredictorErrs(Predictor predictor) {
    Trial trial = new Trial(N, 1);
    Trial.Cost cost = trial.run(frugal, predictor.of().apply(trial));
    assertThat(cost.clean()).isLessThan(predictor.maxClean());
    assertThat(cost.dirty()).isLessThanOrEqualTo(4 * log2(N));
    assertThat(cost.clean())
        .isLessThan(
            0.7 * trial.run(DirtySorters.dirtyClean(1), predictor.of().apply(trial)).clean());
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 1000, N})
  void aUselessPredictorCostsLittleMoreThanTheLowerBound(int n) {
    Trial trial = new Trial(n, 2);
    double lowerBound = IntStream.rangeClosed(1, n).mapToDouble(k -> log2(k) / n).sum();
    for (IndexComparator predictor :
        List.of(
            trial.wrong(0.5),
            trial.afresh(0.5),
            trial.stuck(0, 1),
            trial.stuck(1, 1),
            new Trial(n, 99).perfect())) {
      assertThat(trial.run(frugal, predictor).clean()).isLessThan(1.025 * lowerBound);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 2000})
  void aComparisonOfScoresIsAsGoodAsTheScores(int n) {
    Trial trial = new Trial(n, 8);
    double[] scores = trial.scores(n / 20.0, 0);
    double[] rough = new double[n];
    Arrays.setAll(rough, item -> item % 7 == 0 ? Double.NaN : Math.rint(scores[item] / 3));
    for (double[] each : List.of(scores, rough)) {
      assertThat(trial.run(frugal, PredictedOrder.byScore(each)).clean())
          .isEqualTo(trial.run(PositionalSorters.frugal(), each).clean());
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 3, 1.95", "100, 10, 2.9", "100, 30, 4.0", "1000, 30, 3.95"})
  void aJudgeWhoConfusesCloseItemsGetsATournament(int n, double width, double maxClean) {
    double clean = 0;
    int trials = 2000 / n;
    for (int seed = 0; seed < trials; seed++) {
      Trial trial = new Trial(n, seed);
      Trial.Cost cost = trial.run(frugal, trial.logistic(width));
      assertThat(cost.dirty()).isLessThanOrEqualTo(4 * log2(n));
      clean += cost.clean() / trials;
    }
    assertThat(clean).isLessThan(maxClean);
  }

  @Test
  void noBudgetIsOverdrawnOnAShortList() {
    assertNoBudgetIsOverdrawn(1, 2, 3, 7, 8, 9, 16, 33, 64, 65);
  }

  @Tag("heavy")
  @Test
  void noBudgetIsOverdrawnAtAnyShortLength() {
    assertNoBudgetIsOverdrawn(IntStream.rangeClosed(1, 70).toArray());
  }

  private static void assertNoBudgetIsOverdrawn(int... lengths) {
    for (int n : lengths) {
      Trial trial = new Trial(n, n);
      for (int budget : new int[] {1, 4, 7, 12, 40}) {
        for (IndexComparator predictor :
            List.of(trial.perfect(), trial.logistic(2), trial.afresh(0.05), trial.stuck(0, 0.9))) {
          assertThat(trial.run(DirtySorters.frugal(n, budget), predictor).dirty())
              .isLessThanOrEqualTo(budget);
        }
      }
    }
  }

  @Test
  void aPredictorThatFailsAfterEarningTrustCostsLittleMoreThanNone() {
    Trial trial = new Trial(N, 3);
    IndexComparator perfect = trial.perfect();
    IndexComparator unrelated = new Trial(N, 99).perfect();
    int[] asks = {0};
    IndexComparator turnsUseless = (i, j) -> (asks[0]++ < 500 ? perfect : unrelated).compare(i, j);
    assertThat(trial.run(frugal, turnsUseless).clean())
        .isLessThan(1.05 * trial.run(frugal, trial.wrong(0.5)).clean());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 16, 200})
  void fewKeysCostTheirLogarithm(int keys) {
    Trial trial = new Trial(N, keys, 4);
    assertThat(trial.run(frugal, trial.wrong(0.5)).clean()).isLessThan(log2(keys) + 1);
    assertThat(trial.run(frugal, trial.perfect()).clean()).isLessThan(1.1);
  }

  @Test
  void equalItemsInTheDraftKeepTheirOrder() {
    // The predictor knows each item's place in an order that breaks ties its own way.
    Trial trial = new Trial(N, N / 3, 5);
    IndexComparator perfect = trial.perfect();
    IndexComparator predictor =
        (i, j) -> perfect.compare(i, j) == 0 ? j - i : perfect.compare(i, j);
    assertThat(trial.run(frugal, predictor).clean()).isLessThan(1.7);
  }

  @Test
  void aBudgetIsAHardLimitAndALargerOneBuysCleanComparisons() {
    Trial trial = new Trial(1000, 6);
    double last = Double.POSITIVE_INFINITY;
    for (int budget : new int[] {0, 3, 10, 40, 150}) {
      Trial.Cost cost = trial.run(DirtySorters.frugal(1, budget), trial.afresh(0.25));
      assertThat(cost.dirty()).isLessThanOrEqualTo(budget);
      assertThat(cost.clean()).isLessThan(last);
      last = cost.clean();
    }
    assertThat(last).isLessThan(1.5);
  }

  @Test
  void anUnlimitedBudgetStillEnds() {
    Trial trial = new Trial(300, 7);
    assertThat(trial.run(DirtySorters.frugal(1, Integer.MAX_VALUE), trial.afresh(0.42)).dirty())
        .isLessThanOrEqualTo(2 * RandomOrderInsertion.MAX_QUESTIONS_PER_SEARCH);
  }

  @Test
  void refusesANegativeBudget() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DirtySorters.frugal(1, -1))
        .withMessageContaining("dirtyPerItem");
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}

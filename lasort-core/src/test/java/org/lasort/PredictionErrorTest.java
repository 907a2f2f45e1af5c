package org.lasort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks each measure against its definition. */
class PredictionErrorTest {
  private static final int[] EXTREMES = {Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE};

  @Test
  void oneSidedErrorsMatchTheirDefinitions() {
    Random random = new Random(1);
    for (int n = 0; n < 150; n++) {
      int[] predicted = anyInts(n, random);
      int[] truth = anyInts(n, random);
      int[] left = PredictionError.left(predicted, truth);
      int[] right = PredictionError.right(predicted, truth);
      for (int i : IntStream.range(0, n).toArray()) {
        assertThat(left[i])
            .isEqualTo(count(n, j -> predicted[j] <= predicted[i] && truth[j] > truth[i]));
        assertThat(right[i])
            .isEqualTo(count(n, j -> predicted[j] >= predicted[i] && truth[j] < truth[i]));
      }
    }
  }

  @Test
  void displacementIsTheDistanceToTheNearestRightPlace() {
    Random random = new Random(2);
    for (int n = 1; n < 150; n++) {
      int[] predicted = random.ints(n, 0, n).toArray();
      int[] truth = anyInts(n, random);
      int[] sorted = IntStream.of(truth).sorted().toArray();
      int[] errors = PredictionError.displacement(predicted, truth);
      for (int i : IntStream.range(0, n).toArray()) {
        assertThat(
                IntStream.range(0, n)
                    .filter(place -> sorted[place] == truth[i])
                    .map(place -> Math.abs(predicted[i] - place))
                    .min())
            .hasValue(errors[i]);
      }
    }
  }

  @Test
  void predictionsOutOfRangeAreReplacedByTheirRanks() {
    int[] truth = {0, 1, 2, 3, 4};
    assertThat(PredictionError.displacement(EXTREMES, truth)).containsOnly(0);
    assertThat(PredictionError.displacement(new int[] {1, 2, 3, 5, 4}, truth))
        .containsExactly(0, 0, 0, 1, 1);
    assertThat(PredictionError.displacement(new int[] {-7, -7, -7, 90, 90}, truth))
        .containsExactly(1, 0, 1, 0, 1);
    assertThat(PredictionError.displacement(new int[0], new int[0])).isEmpty();
  }

  @Test
  void dirtyErrorCountsWrongAnswersAndAbstentionsButNotEqualItems() {
    int[] truth = {0, 1, 2, 2};
    int[] belief = {5, 5, 9, 1};
    assertThat(
            PredictionError.dirty(
                4, (i, j) -> belief[i] - belief[j], (i, j) -> truth[i] - truth[j]))
        .containsExactly(2, 2, 0, 2);
  }

  @Test
  void estimateIsCloseAndRepeatable() {
    int n = 2_000;
    IndexComparator dirty = (i, j) -> i % 4 == 0 || j % 4 == 0 ? j - i : i - j;
    int[] exact = PredictionError.dirty(n, dirty, Integer::compare);
    double[] estimate = PredictionError.estimateDirty(n, dirty, Integer::compare, 200, 3);
    assertThat(estimate[0]).isEqualTo(n - 1);
    assertThat(Arrays.stream(estimate).sum() / IntStream.of(exact).sum())
        .isCloseTo(1, within(0.01));
    assertThat(PredictionError.estimateDirty(n, dirty, Integer::compare, 200, 3))
        .isEqualTo(estimate);
  }

  @Test
  void estimateIsExactWhenSamplesOutnumberPairs() {
    IndexComparator dirty = (i, j) -> i == 0 ? 1 : -1;
    assertThat(PredictionError.estimateDirty(4, dirty, Integer::compare, 2, 0))
        .containsExactly(3, 1, 1, 1);
    assertThat(PredictionError.estimateDirty(1, dirty, Integer::compare, 1, 0)).containsExactly(0);
  }

  @Test
  void logSumAddsTwoAndTakesBaseTwo() {
    assertThat(PredictionError.logSum(new int[] {0, 2, 6})).isCloseTo(6, within(1e-12));
    assertThat(PredictionError.logSum(new double[] {14})).isCloseTo(4, within(1e-12));
    assertThat(PredictionError.logSum(new int[] {Integer.MAX_VALUE})).isCloseTo(31, within(1e-6));
  }

  @Test
  @SuppressWarnings("NullAway") // Passes null on purpose.
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PredictionError.left(new int[2], new int[3]))
        .withMessageContaining("predictedPositions");
    assertThatNullPointerException()
        .isThrownBy(() -> PredictionError.displacement(new int[2], null))
        .withMessage("truePositions");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> PredictionError.estimateDirty(9, Integer::compare, Integer::compare, 0, 0))
        .withMessageContaining("samplesPerItem");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PredictionError.logSum(new double[] {Double.NaN}))
        .withMessageContaining("errors");
  }

  /** Few values, extreme values or any values. */
  private static int[] anyInts(int n, Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> random.ints(n, 0, n / 3 + 1).toArray();
      case 1 -> random.ints(n, 0, EXTREMES.length).map(k -> EXTREMES[k]).toArray();
      default -> random.ints(n).toArray();
    };
  }

  private static int count(int n, IntPredicate condition) {
    return (int) IntStream.range(0, n).filter(condition).count();
  }
}

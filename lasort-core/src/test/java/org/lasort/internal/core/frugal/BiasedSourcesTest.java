package org.lasort.internal.core.frugal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.PositionalSorter;
import org.lasort.PositionalSorters;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Items from two or three sources that each have their own bias. {@code sources} lists the biases
 * as multiples of {@code bias}. Each item draws one of them, so a repeated entry is more common.
 */
class BiasedSourcesTest {
  private static final int ITEMS = 4000;

  private static final List<PositionalSorter> REFERENCE_SORTERS =
      List.of(
          PositionalSorters.displacement(),
          PositionalSorters.doubleHoover(),
          PositionalSorters.oneSidedLeft(),
          PositionalSorters.oneSidedRight(),
          PositionalSorters.fast());

  @ParameterizedTest
  @CsvSource({"4000, 0 1 -2, 60", "4000, 0 0 0 -1, 6", "100, 0 1, 20", "100, 0 1 3, 150"})
  void noOtherSorterIsThreePercentBetter(int n, String sources, int bias) {
    assertWithinThreePercentOfTheBest(n, sources, bias);
  }

  @Tag("heavy")
  @ParameterizedTest
  @CsvSource({
    "4000, 0 1, 30",
    "4000, 0 1, 700",
    "4000, 0 0 0 1, 150",
    "4000, 0 0 0 -1, 150",
    "4000, 0 0 0 0 0 0 0 0 0 -1, 6",
    "4000, 0 0 0 0 0 0 0 0 0 -1, 40",
    "4000, 0 1 3, 400",
    "100, 0 1, 150",
    "100, 0 0 0 1, 150",
    "100, 0 0 0 -1, 10"
  })
  void noOtherSorterIsThreePercentBetterOnFurtherMixes(int n, String sources, int bias) {
    assertWithinThreePercentOfTheBest(n, sources, bias);
  }

  private static void assertWithinThreePercentOfTheBest(int n, String sources, int bias) {
    int[] shifts = Stream.of(sources.split(" ")).mapToInt(Integer::parseInt).toArray();
    Random random = new Random(bias);
    for (double noise : new double[] {0, 1, 15}) {
      List<double[]> lists =
          Stream.generate(() -> keys(n, shifts, bias, noise, random)).limit(ITEMS / n).toList();
      double frugal = lists.stream().mapToInt(keys -> RecordedSort.of(keys).size()).sum();
      assertThat(frugal).isLessThan(1.03 * lists.stream().mapToInt(RecordedSort::askedByJdk).sum());
      for (PositionalSorter reference : REFERENCE_SORTERS) {
        int asked = lists.stream().mapToInt(keys -> asked(reference, keys)).sum();
        assertThat(frugal).as("noise %s", noise).isLessThan(1.03 * asked);
      }
    }
  }

  /** The true ranks, in predicted order. */
  private static double[] keys(int n, int[] shifts, int bias, double noise, Random random) {
    double[] scores = new double[n];
    for (int rank = 0; rank < n; rank++) {
      int shift = shifts[random.nextInt(shifts.length)];
      scores[rank] = rank + (bias + 0.5) * shift + noise * random.nextGaussian();
    }
    return IntStream.of(PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL))
        .asDoubleStream()
        .toArray();
  }

  private static int asked(PositionalSorter sorter, double[] keys) {
    int[] asked = {0};
    sorter.order(
        PredictedOrder.identity(keys.length),
        (i, j) -> {
          asked[0]++;
          return Double.compare(keys[i], keys[j]);
        });
    return asked[0];
  }
}

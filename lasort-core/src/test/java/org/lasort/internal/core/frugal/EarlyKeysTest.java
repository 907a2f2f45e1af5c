package org.lasort.internal.core.frugal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.PredictedOrder;

/** Inputs on which many keys are deferred, including lower bounds and duplicates of others. */
class EarlyKeysTest {
  private static double[] someTooEarly(int n, Random random) {
    int oneIn = 3 + random.nextInt(10);
    int maxError = 4 << random.nextInt(7);
    int equals = 1 + random.nextInt(3);
    return IntStream.range(0, n)
        .map(
            index -> (index + (random.nextInt(oneIn) == 0 ? random.nextInt(maxError) : 0)) / equals)
        .asDoubleStream()
        .toArray();
  }

  @Test
  void anEarlyItemCostsTheOthersNothing() {
    double[] keys = IntStream.range(0, 5000).mapToDouble(t -> t % 10 > 0 ? t : t + 30.5).toArray();
    assertThat(RecordedSort.of(keys).size()).isLessThan(5000 + 500 * 4);
  }

  @Test
  void noAnswerIsImpliedByEarlierOnes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double[] keys = someTooEarly(200, random);
      TransitiveClosure closure = new TransitiveClosure(keys);
      assertThat(RecordedSort.of(keys).stream().filter(asked -> !closure.learn(asked))).isEmpty();
    }
  }

  @Test
  void aPausedRunRanksThemToo() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      int n = 300;
      double[] keys = someTooEarly(n, random);
      PredictedOrderInsertion insertion =
          new PredictedOrderInsertion(
              PredictedOrder.identity(n), (i, j) -> Double.compare(keys[i], keys[j]), item -> {});
      while (insertion.placed() < n - 40) {
        insertion.placeUpTo(insertion.placed() + 40);
        int[] placed = insertion.latest(n);
        double[] known =
            IntStream.of(placed).mapToDouble(i -> keys[i]).sorted().distinct().toArray();
        assertThat(insertion.ranksOf(placed))
            .isEqualTo(
                IntStream.of(placed).map(i -> Arrays.binarySearch(known, keys[i])).toArray());
      }
      assertThat(IntStream.of(insertion.finish()).boxed().toList())
          .hasSize(n)
          .doesNotHaveDuplicates()
          .isSortedAccordingTo(
              Comparator.<Integer>comparingDouble(i -> keys[i]).thenComparing(i -> i));
    }
  }

  @Test
  void answersThatTurnFalseLoseNoItemAndKeepTheBound() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      int n = 256;
      double[] keys = someTooEarly(n, random);
      int truthful = random.nextInt(3 * n);
      int[] asked = {0};
      IndexComparator answers =
          (i, j) ->
              asked[0]++ < truthful ? Double.compare(keys[i], keys[j]) : random.nextInt(9) - 3;
      int[] items = PredictedOrder.identity(n);
      assertThat(IntStream.of(new FrugalSort().order(items, answers)).sorted().toArray())
          .isEqualTo(items);
      assertThat(asked[0]).isLessThanOrEqualTo((n + 1) * Bits.length(n - 1) + 3);
    }
  }
}

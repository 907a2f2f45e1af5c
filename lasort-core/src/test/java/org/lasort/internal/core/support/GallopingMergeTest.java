package org.lasort.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Splits {@code 0..n-1} into two runs in various ways, and merges them again. */
class GallopingMergeTest {
  @Test
  void mergesEverySplitOfASmallInput() {
    for (int split = 0; split < 1 << 10; split++) {
      int leftItems = split;
      assertThat(comparisons(10, item -> (leftItems >> item & 1) == 1, item -> item))
          .isLessThanOrEqualTo(11);
    }
  }

  @Test
  void longStretchesCostTheirLogarithm() {
    assertThat(comparisons(10_240, item -> item / 1_024 % 2 == 0, item -> item))
        .isLessThan(10 * 25);
  }

  @Test
  void finelyInterleavedRunsCostHardlyMoreThanAPlainMerge() {
    int[] coins = new Random(1).ints(10_000, 0, 2).toArray();
    assertThat(comparisons(10_000, item -> coins[item] == 0, item -> item)).isLessThan(10_050);
  }

  @Test
  void equalItemsOfTheLeftRunComeFirst() {
    for (int copies : new int[] {2, 6, 100}) {
      comparisons(3_000, item -> item % copies < copies / 2, item -> item / copies);
    }
  }

  /** Merges, checks that the result is {@code 0..n-1}, and returns the number of comparisons. */
  private static int comparisons(int n, IntPredicate isLeft, IntUnaryOperator key) {
    int[] left = IntStream.range(0, n).filter(isLeft).toArray();
    int[] items =
        IntStream.concat(IntStream.of(left), IntStream.range(0, n).filter(isLeft.negate()))
            .toArray();
    int[] count = {0};
    new GallopingMerge(
            items,
            (i, j) -> {
              count[0]++;
              return Integer.compare(key.applyAsInt(i), key.applyAsInt(j));
            })
        .merge(0, left.length, n);
    assertThat(items).isEqualTo(IntStream.range(0, n).toArray());
    return count[0];
  }
}

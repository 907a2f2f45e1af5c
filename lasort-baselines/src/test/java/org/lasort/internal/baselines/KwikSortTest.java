package org.lasort.internal.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lasort.IndexComparator;

/** Positions from dirty comparators, good and bad. */
class KwikSortTest {
  private static final int N = 4_096;

  @Test
  void aRightComparatorGivesTheTruePositions() {
    int[] ranks = IntStream.range(0, N).map(i -> i * 1_237 % N).toArray();
    IndexComparator dirty = (i, j) -> ranks[i] < ranks[j] ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    assertThat(KwikSort.positions(N, dirty, 1)).isEqualTo(ranks);
    assertThat(KwikSort.positions(0, dirty, 1)).isEmpty();
  }

  @Test
  void uselessComparatorsGiveAPermutationAsCheaplyAsGoodOnes() {
    List<IndexComparator> useless =
        List.of(
            (i, j) -> 0,
            (i, j) -> -1,
            (i, j) -> 1,
            (i, j) -> Math.floorMod(i - j, 3) == 1 ? 1 : -1);
    for (IndexComparator dirty : useless) {
      CountingComparator counter = new CountingComparator(dirty);
      int[] positions = KwikSort.positions(N, counter, 2);
      assertThat(IntStream.of(positions).sorted().toArray())
          .isEqualTo(IntStream.range(0, N).toArray());
      assertThat(counter.calls()).isLessThan(16L * N);
    }
  }

  @Test
  void theSeedDecidesTheResult() {
    int[] positions = KwikSort.positions(N, (i, j) -> 0, 3);
    assertThat(KwikSort.positions(N, (i, j) -> 0, 3)).isEqualTo(positions);
    assertThat(KwikSort.positions(N, (i, j) -> 0, 4)).isNotEqualTo(positions);
  }
}

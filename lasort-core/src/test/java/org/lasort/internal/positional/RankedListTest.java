package org.lasort.internal.positional;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the list against a flat array. */
class RankedListTest {
  /** Enough to split inner nodes. */
  private static final int N = 60_000;

  @ParameterizedTest
  @ValueSource(ints = {1, 300, N})
  void agreesWithAnArrayWhenInsertionsFallWithinReachOfTheEnd(int reach) {
    Random random = new Random(reach);
    RankedList list = new RankedList();
    int[] expected = new int[N];
    for (int size = 0; size < N; size++) {
      int rank = size - random.nextInt(Math.min(reach, size + 1));
      list.add(rank, size);
      System.arraycopy(expected, rank, expected, rank + 1, size - rank);
      expected[rank] = size;
      int probe = random.nextInt(size + 1);
      assertThat(list.get(probe)).isEqualTo(expected[probe]);
    }
    assertThat(list.toArray()).isEqualTo(expected);
  }

  @Test
  void searchAnswersAsTheJdkDoes() {
    int[] evens = IntStream.range(0, 1_000).map(k -> 2 * k).toArray();
    RankedList list = new RankedList();
    IntStream.range(0, evens.length).forEach(k -> list.add(0, evens[evens.length - 1 - k]));
    for (int item = 0; item < 2_000; item++) {
      assertThat(list.search(item, 100, 900, Integer::compare))
          .isEqualTo(Arrays.binarySearch(evens, 100, 900, item));
    }
  }
}

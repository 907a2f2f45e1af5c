package org.lasort.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the list against a flat array. */
class RankedListTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "65, 65", "20000, 1", "20000, 300", "20000, 20000"})
  void agreesWithAnArrayWhenInsertionsFallWithinReachOfTheEnd(int n, int reach) {
    Random random = new Random(reach);
    RankedList list = new RankedList(n, true);
    for (int round = 0; round < 2; round++) {
      list.clear();
      int[] expected = new int[n];
      for (int size = 0; size < n; size++) {
        int rank = size - random.nextInt(Math.min(reach, size + 1));
        list.insert(rank, size);
        list.setTag(rank, size / 4.0);
        System.arraycopy(expected, rank, expected, rank + 1, size - rank);
        expected[rank] = size;
        int probe = random.nextInt(size + 1);
        assertThat(list.get(probe)).isEqualTo(expected[probe]);
        assertThat(list.tag(probe)).isEqualTo(expected[probe] / 4f);
        assertThat(list.leafBoundaryNear(probe)).isBetween(probe - 64, probe + 64);
      }
      assertThat(list.toArray()).isEqualTo(expected);
    }
  }

  @Test
  void agreesWithAListWhenItemsLeaveItsEnd() {
    Random random = new Random(1);
    RankedList list = new RankedList(5000, false);
    List<Integer> expected = new ArrayList<>();
    for (int item = 0; expected.size() < 5000; item++) {
      int rank = Math.max(0, expected.size() - random.nextInt(1 << random.nextInt(12)));
      list.insert(rank, item);
      expected.add(rank, item);
      int leaving = item % 1000 == 999 ? Integer.MAX_VALUE : random.nextInt(4) / 3;
      for (int left = Math.min(leaving, list.removable()); left > 0; left--) {
        assertThat(list.removeLast()).isEqualTo(expected.remove(expected.size() - 1));
      }
      int probe = random.nextInt(expected.size());
      assertThat(list.get(probe)).isEqualTo(expected.get(probe));
    }
    assertThat(list.toArray()).isEqualTo(expected.stream().mapToInt(item -> item).toArray());
  }

  /** The list grows at its front, at its end, or all over. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 1, 927_049})
  void keepsItsOrderWhenNodesSplit(int stride) {
    int n = 1_500_000;
    RankedList list = new RankedList(n, false);
    for (int k = 0; k < n; k++) {
      int item = Math.floorMod((long) k * stride, n);
      list.insert(~list.search(item, 0, k, Integer::compare), item);
    }
    assertThat(Arrays.mismatch(list.toArray(), IntStream.range(0, n).toArray())).isEqualTo(-1);
  }

  @Test
  void searchAnswersAsTheJdkDoes() {
    int[] evens = IntStream.range(0, 1_000).map(k -> 2 * k).toArray();
    RankedList list = new RankedList(evens.length, false);
    IntStream.range(0, evens.length).forEach(k -> list.insert(0, evens[evens.length - 1 - k]));
    for (int item = 0; item < 2_000; item++) {
      assertThat(list.search(item, 100, 900, Integer::compare))
          .isEqualTo(Arrays.binarySearch(evens, 100, 900, item));
    }
  }
}

package org.lasort.internal.frugaldirty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** The blocked list against a plain one. */
class PivotListTest {
  @Test
  void agreesWithAnArrayListWhereverItemsGo() {
    int n = 2000;
    Random random = new Random(1);
    PivotList list = new PivotList(n);
    for (IntUnaryOperator rankAtSize :
        List.<IntUnaryOperator>of(size -> 0, size -> size, size -> random.nextInt(size + 1))) {
      list.clear();
      List<Integer> expected = new ArrayList<>();
      for (int item = 0; item < n; item++) {
        int rank = rankAtSize.applyAsInt(item);
        list.insert(rank, item, item / 4096.0);
        expected.add(rank, item);
        int probe = random.nextInt(item + 1);
        assertThat(list.suspicion(probe)).isEqualTo(expected.get(probe) / 4096.0);
        assertThat(list.landmarkNear(probe)).isBetween(0, list.size());
      }
      assertThat(list.toArray()).isEqualTo(expected.stream().mapToInt(item -> item).toArray());
    }
  }
}

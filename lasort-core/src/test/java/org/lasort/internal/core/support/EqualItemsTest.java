package org.lasort.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Groups of equal items come back whole and in input order. */
class EqualItemsTest {
  private final int[] keys = {2, 1, 2, 0, 1, 2};
  private final EqualItems equalItems = new EqualItems(6, (i, j) -> keys[i] - keys[j]);

  @Test
  void aGroupMayBeNamedByOneMemberOrBySeveral() {
    equalItems.compare(0, 5);
    equalItems.compare(2, 0);
    equalItems.compare(4, 1);
    equalItems.compare(3, 1);

    assertThat(IntStream.range(0, 6).filter(equalItems::represents)).containsExactly(1, 3, 5);
    assertThat(equalItems.stableOrder(new int[] {3, 4, 2})).containsExactly(3, 1, 4, 0, 2, 5);
    assertThat(equalItems.stableOrder(new int[] {3, 4, 1, 5, 0})).containsExactly(3, 1, 4, 0, 2, 5);
    assertThat(equalItems.stableOrder(new int[] {3, 4, 2}, item -> 5 - item))
        .containsExactly(3, 4, 1, 5, 2, 0);
  }
}

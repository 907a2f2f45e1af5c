package org.lasort.internal.jmh.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lasort.internal.report.results.RankingQuality;

/** The grades of an order, with and without true ties. */
class OrderQualityTest {
  private static RankingQuality grade(int[] ranks, int k, int... order) {
    return OrderQuality.of(ranks, order, k);
  }

  @Test
  void countsTheTopAndTheWrongPairs() {
    int[] ranks = {10, 20, 30, 40, 50};

    assertThat(grade(ranks, 2, 1, 0, 2, 3, 4)).isEqualTo(new RankingQuality(1, 0.1));
    assertThat(grade(ranks, 2, 0, 3, 1, 2, 4)).isEqualTo(new RankingQuality(0.5, 0.2));
    assertThat(grade(ranks, 2, 4, 3, 2, 1, 0)).isEqualTo(new RankingQuality(0, 1));
  }

  @Test
  void anyItemTiedAtTheCutCountsButNotInPlaceOfABetterOne() {
    int[] ranks = {0, 1, 1, 1, 2};

    assertThat(grade(ranks, 2, 0, 3, 2, 1, 4)).isEqualTo(new RankingQuality(1, 0));
    assertThat(grade(ranks, 2, 3, 2, 0, 1, 4)).isEqualTo(new RankingQuality(0.5, 2.0 / 7));
    assertThat(grade(new int[] {4, 4}, 1, 1, 0)).isEqualTo(new RankingQuality(1, 0));
  }

  @Test
  void anOrderMustHaveEveryItem() {
    assertThatThrownBy(() -> grade(new int[] {0, 1}, 1, 1, 1)).hasMessageContaining("doubled");
  }
}

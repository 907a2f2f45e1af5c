package org.lasort.internal.core.frugal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lasort.internal.core.model.RankDistribution;
import org.lasort.internal.core.support.RankedList;

/** A search that is guided by a wrong distribution. */
class SearchTest {
  private static final class AlwaysTheLowest implements RankDistribution {
    @Override
    public double probability(int rank) {
      return rank == 0 ? 1 : 0;
    }

    @Override
    public Medians medians() {
      return (low, high) -> low;
    }
  }

  @Test
  void bisectsOnceItsGuidedQuestionsAreSpent() {
    RankedList evens = new RankedList(1000, false);
    IntStream.range(0, 1000).forEach(rank -> evens.insert(rank, 2 * rank));
    Budget budget = new Budget(5, Integer::compare);
    Search search = new Search(evens, budget);

    assertThat(search.find(1001, 0, 1000, new AlwaysTheLowest().medians(), budget.balance()))
        .isEqualTo(~501);
    assertThat(budget.balance()).isBetween(-10L, -9L);
    budget.deposit(1000);
    assertThat(budget.balance()).isNotNegative();
    assertThat(search.find(4, 0, 1000, new AlwaysTheLowest().medians(), 5)).isEqualTo(2);
  }
}

package org.lasort.internal.core.paper.dirty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.DirtySorter;
import org.lasort.DirtySorters;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Seeds;

/** Theorem 1.1, and what galloping and voting save. */
class DirtyCleanSortTest {
  /** The constant of the theorem. A perfect predictor needs it all: two checks for log2(0 + 2). */
  private static final double C = 2;

  private final DirtySorter galloping = DirtySorters.dirtyClean(1);
  private final DirtySorter linear = DirtySorters.dirtyCleanLinear(1);

  @ParameterizedTest
  @ValueSource(ints = {100, 500, 2500})
  void cleanComparisonsKeepToTheTheorem(int n) {
    Trial trial = new Trial(n, n);
    for (IndexComparator predictor :
        List.of(
            trial.perfect(),
            trial.backwards(),
            trial.wrong(0.01),
            trial.wrong(0.5),
            trial.goodDominating(0.5),
            trial.badDominating(0.2),
            trial.confusing(8),
            trial.noisyScores(50),
            trial.grades(10),
            trial.stuck(-1, 0.2))) {
      double bound = C * trial.meanLogError(predictor);
      for (DirtySorter sorter : List.of(galloping, linear)) {
        Trial.Cost cost = trial.run(sorter, predictor);
        assertThat(cost.clean()).isLessThanOrEqualTo(bound);
        assertThat(cost.dirty()).isLessThan(2.5 * Math.log(n));
      }
    }
  }

  @Test
  void gallopingSavesWhenThePredictorIsFarOff() {
    Trial trial = new Trial(20_000, 2);
    assertThat(trial.run(galloping, trial.backwards()).clean())
        .isLessThan(trial.run(linear, trial.backwards()).clean() - 2);
  }

  @Test
  void equalAnswersEndTheSearch() {
    Trial trial = new Trial(5000, 4, 3);
    assertThat(trial.run(galloping, trial.wrong(0.5)).clean()).isLessThan(3);
  }

  @Test
  void aDegenerateTreeIsAbandoned() {
    int n = 5000;
    // The keys rise in the very order of insertion, which would make the tree one long path.
    int[] sorted = Seeds.shuffled(n, Seeds.generator(1));
    int[] keys = new int[n];
    for (int rank = 0; rank < n; rank++) {
      keys[sorted[rank]] = rank;
    }
    int[] asks = {0};
    IndexComparator counted =
        (i, j) -> {
          asks[0]++;
          return keys[i] - keys[j];
        };
    assertThat(galloping.order(n, counted, counted)).isEqualTo(sorted);
    assertThat((double) asks[0]).isLessThan(3 * n * Math.log(n));
  }

  @Test
  void largerVotesTradeDirtyComparisonsForCleanOnes() {
    Trial trial = new Trial(3000, 4);
    Trial.Cost single = trial.run(galloping, trial.afresh(0.1));
    Trial.Cost last = single;
    for (int k : new int[] {2, 4, 8}) {
      Trial.Cost cost = trial.run(DirtySorters.dirtyCleanVote(1, k), trial.afresh(0.1));
      assertThat(cost.clean()).isLessThan(last.clean());
      assertThat(cost.dirty()).isBetween(last.dirty(), 2 * k * 2.5 * Math.log(3000));
      last = cost;
    }
    assertThat(last.clean()).isLessThan(2.05).isLessThan(single.clean() / 3);
  }

  @Test
  void votingChangesNothingWhenAnswersAreFixed() {
    Trial trial = new Trial(1000, 5);
    assertThat(trial.run(DirtySorters.dirtyCleanVote(1, 3), trial.wrong(0.1)).clean())
        .isEqualTo(trial.run(galloping, trial.wrong(0.1)).clean());
  }

  @Test
  void refusesAnEmptyVote() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DirtySorters.dirtyCleanVote(1, 0))
        .withMessageContaining("k >= 1");
  }
}

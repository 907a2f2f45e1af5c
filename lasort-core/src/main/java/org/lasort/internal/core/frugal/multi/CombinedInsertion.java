package org.lasort.internal.core.frugal.multi;

import java.util.List;
import org.lasort.IndexComparator;
import org.lasort.internal.core.frugal.PredictedOrderInsertion;
import org.lasort.internal.core.model.multi.Backtest;
import org.lasort.internal.core.model.multi.Combination;
import org.lasort.internal.core.model.multi.CommonScale;
import org.lasort.internal.core.model.multi.ConsensusWeights;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * Sorts by several scores: inserts the items in the order of a {@link Combination} of them. At
 * intervals it runs a {@link Backtest} on the placed items, and may reorder the remaining ones.
 */
final class CombinedInsertion {
  /** At least this many items are placed between two backtests. */
  private static final int MIN_INTERVAL = 4;

  /** A backtest is due when the number of placed items has grown by a third. */
  private static final int INTERVAL_DIVISOR = 3;

  /** Errors change along a list, so a long list gets at least this many backtests. */
  private static final int MIN_BACKTESTS = 16;

  private CombinedInsertion() {}

  static int[] order(List<double[]> scores, IndexComparator clean, WeightReporter reporter) {
    int n = scores.get(0).length;
    CommonScale columns = new CommonScale(scores);
    Combination combination = ConsensusWeights.of(columns);
    PredictedOrderInsertion insertion =
        new PredictedOrderInsertion(positions(combination, columns), clean, item -> {});
    while (insertion.placed() < n) {
      insertion.placeUpTo(nextBacktest(insertion.placed(), n));
      reporter.reportUpTo(insertion.placed(), combination::shares);
      if (insertion.placed() < n && columns.count() > 1) {
        int[] latest = insertion.latest(Backtest.MAX_ITEMS);
        Combination better =
            new Backtest(columns, latest, insertion.ranksOf(latest)).improve(combination);
        if (!better.equals(combination)) {
          combination = better;
          insertion.updatePredictions(positions(combination, columns));
        }
      }
    }
    return insertion.finish();
  }

  private static int nextBacktest(int placed, int n) {
    int interval = Math.max(MIN_INTERVAL, Math.min(placed / INTERVAL_DIVISOR, n / MIN_BACKTESTS));
    return placed + Math.min(n - placed, interval);
  }

  private static int[] positions(Combination combination, CommonScale columns) {
    return PredictedOrder.positionsOf(combination.scores(columns));
  }
}

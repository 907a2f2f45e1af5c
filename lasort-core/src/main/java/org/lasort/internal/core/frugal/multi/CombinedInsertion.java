package org.lasort.internal.core.frugal.multi;

import java.util.List;
import org.lasort.IndexComparator;
import org.lasort.internal.core.frugal.PredictedOrderInsertion;
import org.lasort.internal.core.model.multi.Agreement;
import org.lasort.internal.core.model.multi.Combination;
import org.lasort.internal.core.model.multi.CommonScale;
import org.lasort.internal.core.model.multi.Hindsight;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * Sorts by several scores: insertion in the order of a {@link Combination} of them. Now and then it
 * looks back at the items placed, and takes the rest in the order of a better one.
 */
final class CombinedInsertion {
  /** At least so many items are placed between two reviews. */
  private static final int LEAST_STRETCH = 4;

  /** A review is due when the placed items have grown by one part in this many. */
  private static final int GROWTH = 3;

  /** Errors change along a list, so it is reviewed at least so many times. */
  private static final int LEAST_REVIEWS = 16;

  private CombinedInsertion() {}

  static int[] order(List<double[]> scores, IndexComparator clean, ShareReporter reporter) {
    int n = scores.get(0).length;
    CommonScale columns = new CommonScale(scores);
    Combination combination = Agreement.of(columns);
    PredictedOrderInsertion insertion =
        new PredictedOrderInsertion(positions(combination, columns), clean, item -> {});
    while (insertion.placed() < n) {
      insertion.placeUpTo(nextReview(insertion.placed(), n));
      reporter.upTo(insertion.placed(), combination::shares);
      if (insertion.placed() < n && columns.count() > 1) {
        int[] latest = insertion.latest(Hindsight.MOST_ITEMS);
        Combination better =
            new Hindsight(columns, latest, insertion.ranksOf(latest)).improve(combination);
        if (!better.equals(combination)) {
          combination = better;
          insertion.predictAnew(positions(combination, columns));
        }
      }
    }
    return insertion.finish();
  }

  private static int nextReview(int placed, int n) {
    int stretch = Math.max(LEAST_STRETCH, Math.min(placed / GROWTH, n / LEAST_REVIEWS));
    return placed + Math.min(n - placed, stretch);
  }

  private static int[] positions(Combination combination, CommonScale columns) {
    return PredictedOrder.positionsOf(combination.scores(columns));
  }
}

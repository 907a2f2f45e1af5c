package org.lasort.internal.core.paper.positional;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.GallopingMerge;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * Double-Hoover Sort (Bai and Coester, Algorithm 3). Two sorted lists sweep the predicted order,
 * one from each end, and take the items that belong within some distance of their growing end. That
 * distance, the <em>strength</em>, doubles each round, so an item goes to the side on which its
 * error is less, and the lists are merged at the end. It makes O(sum of log(min(left error, right
 * error) + 2)) comparisons, which is Theorem 1.4.
 *
 * <p>The paper bounds no time. Here a round takes O(n log n) at worst and O(n) while the strength
 * is small (see {@link Hoover}), and the rounds stop once every item is taken. Two departures save
 * comparisons: the final merge gallops, and equal items share one entry (see {@link EqualItems}).
 */
public final class DoubleHooverSort extends PredictedRankSorter {
  @Override
  int[] sortRanks(int n, IndexComparator byRank) {
    Hoover left = new Hoover(Direction.FROM_LEFT, n, byRank);
    Hoover right = new Hoover(Direction.FROM_RIGHT, n, byRank);
    int[] waiting = PredictedOrder.identity(n);
    for (long strength = 1; waiting.length > 0; strength *= 2) {
      waiting = right.pass(left.pass(waiting, strength), strength);
    }
    return merge(left.toArray(), right.toArray(), byRank);
  }

  private static int[] merge(int[] left, int[] right, IndexComparator clean) {
    int[] items = Arrays.copyOf(left, left.length + right.length);
    System.arraycopy(right, 0, items, left.length, right.length);
    new GallopingMerge(items, clean).merge(0, left.length, items.length);
    return items;
  }
}

package org.lasort.internal.core.paper.positional;

import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;

/**
 * The sorts of Bai and Coester that insert the items in predicted order, by a search that starts
 * near the expected place. The paper leaves the tree open; this one is a {@link FingerTree}. The
 * paper has no equal items; here they share one entry, so k distinct keys cost O(n log k).
 */
public final class FingerSort extends PredictedRankSorter {
  /**
   * Displacement Sort (Algorithm 2) searches from where the previous item was inserted. Two items
   * with neighbouring predictions lie no further apart than their errors allow, so comparisons and
   * time are O(sum of log(displacement + 2)), which is Theorem 1.3.
   */
  public static final PositionalSorter DISPLACEMENT = new FingerSort(Direction.FROM_LEFT, false);

  /**
   * The one-sided sort (section 3.2) gallops back from the greatest item so far. An item passes
   * only greater items that were predicted no later, so comparisons and time are O(sum of log(left
   * error + 2)).
   */
  public static final PositionalSorter ONE_SIDED_LEFT = new FingerSort(Direction.FROM_LEFT, true);

  /** The mirror image of {@link #ONE_SIDED_LEFT}. */
  public static final PositionalSorter ONE_SIDED_RIGHT = new FingerSort(Direction.FROM_RIGHT, true);

  private final Direction direction;
  private final boolean fromEnd;

  private FingerSort(Direction direction, boolean fromEnd) {
    this.direction = direction;
    this.fromEnd = fromEnd;
  }

  @Override
  int[] sortRanks(int n, IndexComparator byRank) {
    FingerTree tree = new FingerTree(direction.orient(n, byRank));
    for (int rank = 0; rank < n; rank++) {
      if (fromEnd) {
        tree.addNearEnd(rank);
      } else {
        tree.addNearFinger(rank);
      }
    }
    return direction.orient(n, tree.toArray());
  }
}

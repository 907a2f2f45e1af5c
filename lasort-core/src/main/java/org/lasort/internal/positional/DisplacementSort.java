package org.lasort.internal.positional;

import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.order.Arguments;
import org.lasort.internal.order.PredictedOrder;

/**
 * Displacement Sort (Bai and Coester, Algorithm 2): insert the items in predicted order, searching
 * for each from the place of the one before. Two items with neighbouring predictions lie no further
 * apart than their errors allow, so comparisons and time are O(sum of log(displacement + 2)), which
 * is Theorem 1.3.
 *
 * <p>The paper leaves the finger tree open; this one is a {@link FingerTree}. The paper has no
 * equal items; here they share one entry (see {@link Ties}), so k distinct keys cost O(n log k).
 */
public final class DisplacementSort implements PositionalSorter {
  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    Arguments.checkPositional(predictedPositions, clean);
    Ties ties = new Ties(predictedPositions.length, clean);
    FingerTree tree = new FingerTree(ties);
    for (int item : PredictedOrder.of(predictedPositions)) {
      tree.addNearFinger(item);
    }
    return ties.stableOrder(tree.toArray());
  }
}

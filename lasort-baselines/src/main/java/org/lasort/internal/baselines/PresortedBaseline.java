package org.lasort.internal.baselines;

import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.PredictedOrder;

/** A classic sort that uses the predictions only by starting from the predicted order. */
abstract class PresortedBaseline implements PositionalSorter {
  @Override
  public final int[] order(int[] predictedPositions, IndexComparator clean) {
    Arguments.checkPositional(predictedPositions, clean);
    int[] items = PredictedOrder.of(predictedPositions);
    sortIndices(items, clean);
    return items;
  }

  /** Sorts the indices in place. */
  abstract void sortIndices(int[] items, IndexComparator order);
}

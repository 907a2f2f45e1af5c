package org.lasort.internal.core.paper.positional;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * The first step of all the paper's positional sorters: ordering the items by prediction. From then
 * on an item is identified by its <em>predicted rank</em>, which is its index in that order.
 */
abstract class PredictedRankSorter implements PositionalSorter {
  /**
   * Returns the predicted ranks {@code 0..n-1} in clean order. An item may be left out if it has
   * compared equal to one that is included.
   */
  abstract int[] sortRanks(int n, IndexComparator byRank);

  @Override
  public final int[] order(int[] predictedPositions, IndexComparator clean) {
    Arguments.checkPositional(predictedPositions, clean);
    int[] indices = PredictedOrder.of(predictedPositions);
    int[] order = sortStably(indices, (i, j) -> clean.compare(indices[i], indices[j]));
    Arrays.setAll(order, k -> indices[order[k]]);
    return order;
  }

  /** Works on a copy in predicted order, so that the passes read memory in sequence. */
  @Override
  public final <T extends @Nullable Object> void sort(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arguments.checkPositional(items, predictedPositions, clean);
    int[] indices = PredictedOrder.of(predictedPositions);
    T[] copy = items.clone();
    Items.rearrange(copy, indices);
    Items.rearrange(copy, sortStably(indices, Items.byIndex(copy, clean)));
    System.arraycopy(copy, 0, items, 0, copy.length);
  }

  private int[] sortStably(int[] indices, IndexComparator byRank) {
    EqualItems equalItems = new EqualItems(indices.length, byRank);
    return equalItems.stableOrder(sortRanks(indices.length, equalItems), rank -> indices[rank]);
  }
}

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
 * The first step of all the paper's positional sorters: order the items by prediction. From then on
 * an item is known by its <em>turn</em>, which is its place in that order.
 */
abstract class TurnSorter implements PositionalSorter {
  /**
   * Sorts the turns {@code 0..n-1}, least item first. A turn may be left out if the comparator has
   * called it equal to one that stays in.
   */
  abstract int[] sortTurns(int n, IndexComparator byTurn);

  @Override
  public final int[] order(int[] predictedPositions, IndexComparator clean) {
    Arguments.checkPositional(predictedPositions, clean);
    int[] indices = PredictedOrder.of(predictedPositions);
    int[] order = sortStably(indices, (i, j) -> clean.compare(indices[i], indices[j]));
    Arrays.setAll(order, place -> indices[order[place]]);
    return order;
  }

  /** Works on a copy in predicted order, so that the sweeps read memory in sequence. */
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

  private int[] sortStably(int[] indices, IndexComparator byTurn) {
    EqualItems equalItems = new EqualItems(indices.length, byTurn);
    return equalItems.stableOrder(sortTurns(indices.length, equalItems), turn -> indices[turn]);
  }
}

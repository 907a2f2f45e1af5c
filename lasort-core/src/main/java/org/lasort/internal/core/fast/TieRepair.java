package org.lasort.internal.core.fast;

import java.util.Arrays;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * Puts equal items back into input order after a sort that ignored it. Breaking ties by index
 * during the sort would turn each group of equal items into a shuffled one, to be sorted by
 * comparisons; this asks only where the labels change, in and beside a group that is out of order.
 *
 * <p>No sort can put two items side by side without comparing them, so equal neighbours are both
 * labelled. The other sorters use {@link EqualItems}, which costs several passes of random access
 * as soon as any two items are equal. That is nothing beside their searches, but would be a large
 * share of this sorter's time.
 */
final class TieRepair {
  /** Up to here, insertion costs less than setting up a radix sort. */
  private static final int SMALL_GROUP = 32;

  private final int[] places;
  private final int[] indices;
  private final Elements<?> clean;

  /** The places are in clean order, and {@code indices[place]} is an item's index in the input. */
  TieRepair(int[] places, int[] indices, Elements<?> clean) {
    this.places = places;
    this.indices = indices;
    this.clean = clean;
  }

  void restoreInputOrder() {
    int settled = 0;
    int next = 1;
    while (next < places.length) {
      if (bothTied(next) && indexAt(next - 1) > indexAt(next) && equalToPrevious(next)) {
        int from = next - 1;
        while (from > settled && equalToPrevious(from)) {
          from--;
        }
        do {
          next++;
        } while (next < places.length && equalToPrevious(next));
        sortByIndex(from, next);
        settled = next;
      }
      next++;
    }
  }

  private int indexAt(int k) {
    return indices[places[k]];
  }

  private boolean bothTied(int k) {
    return clean.label(places[k - 1]) != Elements.UNTIED
        && clean.label(places[k]) != Elements.UNTIED;
  }

  private boolean equalToPrevious(int k) {
    int label = clean.label(places[k]);
    return label == clean.label(places[k - 1])
        ? label != Elements.UNTIED
        : bothTied(k) && !clean.less(places[k - 1], places[k]);
  }

  private void sortByIndex(int from, int to) {
    if (to - from > SMALL_GROUP) {
      int[] keys = new int[to - from];
      Arrays.setAll(keys, k -> indexAt(from + k));
      PredictedOrder.reorder(places, from, keys);
      return;
    }
    for (int k = from + 1; k < to; k++) {
      int place = places[k];
      int hole = k;
      for (; hole > from && indexAt(hole - 1) > indices[place]; hole--) {
        places[hole] = places[hole - 1];
      }
      places[hole] = place;
    }
  }
}

package org.lasort.internal.core.fast;

import java.util.Arrays;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * Restores the input order of equal items after an unstable sort. Breaking ties by index during the
 * sort would make each group of equal items a shuffled input of its own. This class compares only
 * neighbours whose tie labels differ, and only in or beside a group that is out of input order.
 *
 * <p>No sort can put two items side by side without comparing them, so equal neighbours both have
 * labels. The other sorters use {@link EqualItems}, which takes several passes of random access as
 * soon as any two items are equal. That would be a large share of this sorter's time.
 */
final class TieRepair {
  /** Up to this group size, insertion sort costs less than setting up a radix sort. */
  private static final int MAX_INSERTION_SORT = 32;

  private final int[] order;
  private final int[] inputIndices;
  private final Elements<?> elements;

  /** Takes the positions in sorted order, and the input index of the item at each position. */
  TieRepair(int[] order, int[] inputIndices, Elements<?> elements) {
    assert order.length == inputIndices.length;
    this.order = order;
    this.inputIndices = inputIndices;
    this.elements = elements;
  }

  void restoreInputOrder() {
    int repairedEnd = 0;
    int next = 1;
    while (next < order.length) {
      if (bothLabelled(next) && inputIndex(next - 1) > inputIndex(next) && equalsPrevious(next)) {
        int from = next - 1;
        while (from > repairedEnd && equalsPrevious(from)) {
          from--;
        }
        do {
          next++;
        } while (next < order.length && equalsPrevious(next));
        sortByInputIndex(from, next);
        repairedEnd = next;
      }
      next++;
    }
  }

  private int inputIndex(int k) {
    return inputIndices[order[k]];
  }

  private boolean bothLabelled(int k) {
    return elements.tieLabel(order[k - 1]) != Elements.NO_LABEL
        && elements.tieLabel(order[k]) != Elements.NO_LABEL;
  }

  private boolean equalsPrevious(int k) {
    int label = elements.tieLabel(order[k]);
    return label == elements.tieLabel(order[k - 1])
        ? label != Elements.NO_LABEL
        : bothLabelled(k) && !elements.less(order[k - 1], order[k]);
  }

  private void sortByInputIndex(int from, int to) {
    if (to - from > MAX_INSERTION_SORT) {
      int[] keys = new int[to - from];
      Arrays.setAll(keys, k -> inputIndex(from + k));
      PredictedOrder.reorder(order, from, keys);
      return;
    }
    for (int k = from + 1; k < to; k++) {
      int position = order[k];
      int hole = k;
      for (; hole > from && inputIndex(hole - 1) > inputIndices[position]; hole--) {
        order[hole] = order[hole - 1];
      }
      order[hole] = position;
    }
  }
}

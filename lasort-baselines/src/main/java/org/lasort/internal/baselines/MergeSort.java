package org.lasort.internal.baselines;

import org.lasort.IndexComparator;

/**
 * Top-down merge sort with no test for order, as in the paper's experiments: between about half of
 * n log2 n comparisons, on sorted input, and n log2 n.
 */
public final class MergeSort extends PresortedBaseline {
  @Override
  void sortIndices(int[] items, IndexComparator order) {
    sortRange(new PlainMerge(items, order), 0, items.length);
  }

  private static void sortRange(PlainMerge runs, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to + 1) >>> 1;
      sortRange(runs, from, middle);
      sortRange(runs, middle, to);
      runs.merge(from, middle, to);
    }
  }
}

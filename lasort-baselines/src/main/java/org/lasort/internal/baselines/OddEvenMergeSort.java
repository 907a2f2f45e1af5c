package org.lasort.internal.baselines;

import org.lasort.IndexComparator;

/**
 * Odd-Even Straight Merge Sort (Estivill-Castro and Wood), as in the paper's experiments. A range
 * that is not sorted yet is halved, each half is dealt into its odd and its even places, and the
 * four parts are sorted and merged. Dealing halves the distance between items that are out of
 * order, so local disorder is soon gone. O(n log n) comparisons at worst, and n - 1 on sorted
 * input.
 */
public final class OddEvenMergeSort extends PresortedBaseline {
  @Override
  void sortIndices(int[] items, IndexComparator order) {
    sortRange(items, 0, items.length, new PlainMerge(items, order), new int[items.length / 2]);
  }

  private static void sortRange(int[] items, int from, int to, PlainMerge runs, int[] scratch) {
    if (!runs.isSorted(from, to)) {
      int middle = (from + to) >>> 1;
      sortHalf(items, from, middle, runs, scratch);
      sortHalf(items, middle, to, runs, scratch);
      runs.merge(from, middle, to);
    }
  }

  private static void sortHalf(int[] items, int from, int to, PlainMerge runs, int[] scratch) {
    int dealt = (to - from) / 2;
    int middle = to - dealt;
    for (int k = 0; k < dealt; k++) {
      scratch[k] = items[from + 2 * k + 1];
    }
    for (int k = 1; from + k < middle; k++) {
      items[from + k] = items[from + 2 * k];
    }
    System.arraycopy(scratch, 0, items, middle, dealt);
    sortRange(items, from, middle, runs, scratch);
    sortRange(items, middle, to, runs, scratch);
    runs.merge(from, middle, to);
  }
}

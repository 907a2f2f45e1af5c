package org.lasort.internal.baselines;

import org.lasort.IndexComparator;

/** The textbook merge and scan that the paper's baselines share, on the ranges of one array. */
final class PlainMerge {
  private final int[] items;
  private final int[] buffer;
  private final IndexComparator order;

  PlainMerge(int[] items, IndexComparator order) {
    this.items = items;
    this.order = order;
    buffer = new int[items.length];
  }

  /** Merges the runs {@code from..middle} and {@code middle..to}, one comparison for each step. */
  void merge(int from, int middle, int to) {
    System.arraycopy(items, from, buffer, from, middle - from);
    int left = from;
    int right = middle;
    int out = from;
    while (left < middle && right < to) {
      items[out++] =
          order.compare(items[right], buffer[left]) < 0 ? items[right++] : buffer[left++];
    }
    System.arraycopy(buffer, left, items, out, middle - left);
  }

  /** Whether the range is sorted. Stops at the first descent. */
  boolean isSorted(int from, int to) {
    for (int k = from + 1; k < to; k++) {
      if (order.compare(items[k], items[k - 1]) < 0) {
        return false;
      }
    }
    return true;
  }
}

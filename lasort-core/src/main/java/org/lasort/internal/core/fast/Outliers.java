package org.lasort.internal.core.fast;

import java.util.Arrays;

/** A short list of the positions of outliers, kept sorted by binary insertion. */
final class Outliers {
  private static final int[] EMPTY = {};

  /** In a shorter list a new item is often the greatest by chance, which shows no trend. */
  private static final int MIN_COUNT_FOR_TREND = 4;

  private final Elements<?> elements;
  private int[] items = EMPTY;
  private int count;

  /** Whether the last item added was the greatest. If so, the next search starts at the end. */
  private boolean ascending;

  Outliers(Elements<?> elements) {
    this.elements = elements;
  }

  int count() {
    return count;
  }

  void add(int item) {
    if (count == items.length) {
      items = Arrays.copyOf(items, Math.max(16, 4 * count));
    }
    int rank = rankOf(item, 0, ascending ? count - 1 : count >>> 1);
    System.arraycopy(items, rank, items, rank + 1, count - rank);
    items[rank] = item;
    ascending = rank == count++ && rank >= MIN_COUNT_FOR_TREND;
  }

  /** Counts the outliers that are no greater than an item. At least {@code minRank} must be. */
  int rankOf(int item, int minRank) {
    return rankOf(item, minRank, (minRank + count) >>> 1);
  }

  private int rankOf(int item, int minRank, int firstProbe) {
    int low = minRank;
    int high = count;
    for (int probe = firstProbe; low < high; probe = (low + high) >>> 1) {
      if (elements.less(item, items[probe])) {
        high = probe;
      } else {
        low = probe + 1;
      }
    }
    return low;
  }

  /** Copies the ranks {@code [from, to)} to {@code order}, and returns the index after them. */
  int copy(int from, int to, int[] order, int index) {
    System.arraycopy(items, from, order, index, to - from);
    return index + to - from;
  }
}

package org.lasort.internal.core.support;

import org.lasort.IndexComparator;

/**
 * Merges neighbouring sorted runs of one array, stably. While one run keeps winning it switches
 * from single steps to exponential search, as TimSort does, so k wins in a row cost O(log k)
 * comparisons. One object serves one sort: it learns across merges whether galloping pays.
 */
public final class GallopingMerge {
  /** As in TimSort, galloping starts to beat single steps at this many wins in a row. */
  private static final int MIN_GALLOP = 7;

  private final int[] items;
  private final IndexComparator order;
  private int[] tmp = {};
  private int gallopThreshold = MIN_GALLOP;

  // The items still to be merged are tmp[left..leftEnd) and items[right..rightEnd).
  private int left;
  private int leftEnd;
  private int right;
  private int rightEnd;

  /** Prepares to merge runs of {@code items} in place. */
  public GallopingMerge(int[] items, IndexComparator order) {
    this.items = items;
    this.order = order;
  }

  /** Merges the runs {@code [from, middle)} and {@code [middle, to)}; either may be empty. */
  public void merge(int from, int middle, int to) {
    if (middle == to) {
      return;
    }
    int start = from + countBefore(items[middle], true, items, from, middle);
    leftEnd = middle - start;
    if (leftEnd == 0) {
      return;
    }
    if (tmp.length < leftEnd) {
      tmp = new int[Math.max(leftEnd, (int) Math.min(2L * tmp.length, items.length))];
    }
    System.arraycopy(items, start, tmp, 0, leftEnd);
    left = 0;
    right = middle;
    rightEnd = to;
    takeRight(1);
    while (bothRemain()) {
      mergeOneByOne();
      gallop();
    }
    takeLeft(leftEnd - left);
  }

  private boolean bothRemain() {
    return left < leftEnd && right < rightEnd;
  }

  /** Merges item by item until one run has won often enough in a row. */
  private void mergeOneByOne() {
    int out = dest();
    int leftWins = 0;
    int rightWins = 0;
    while (bothRemain() && leftWins + rightWins < gallopThreshold) {
      if (order.compare(items[right], tmp[left]) < 0) {
        items[out++] = items[right++];
        rightWins++;
        leftWins = 0;
      } else {
        items[out++] = tmp[left++];
        leftWins++;
        rightWins = 0;
      }
    }
  }

  /** Gallops in each run in turn, until the gallops in both have become short. */
  private void gallop() {
    while (bothRemain()) {
      int fromLeft = countBefore(items[right], true, tmp, left, leftEnd);
      takeLeft(fromLeft);
      if (left == leftEnd) {
        return;
      }
      takeRight(1);
      int fromRight = countBefore(tmp[left], false, items, right, rightEnd);
      takeRight(fromRight);
      takeLeft(1);
      if (fromLeft < MIN_GALLOP && fromRight < MIN_GALLOP) {
        gallopThreshold++;
        return;
      }
      gallopThreshold = Math.max(1, gallopThreshold - 1);
    }
  }

  private int dest() {
    return right - (leftEnd - left);
  }

  private void takeLeft(int count) {
    System.arraycopy(tmp, left, items, dest(), count);
    left += count;
  }

  private void takeRight(int count) {
    System.arraycopy(items, right, items, dest(), count);
    right += count;
  }

  /** Counts the items in {@code run[from..to)} that are less than the key, or optionally equal. */
  private int countBefore(int key, boolean orEqual, int[] run, int from, int to) {
    int bound = orEqual ? 0 : -1;
    int low = from;
    int high = to;
    boolean galloping = true;
    while (low < high) {
      int stride = Math.max(low - from, 1);
      galloping &= stride <= high - low;
      int probe = galloping ? low + stride - 1 : (low + high) >>> 1;
      if (order.compare(run[probe], key) <= bound) {
        low = probe + 1;
      } else {
        high = probe;
        galloping = false;
      }
    }
    return low - from;
  }
}

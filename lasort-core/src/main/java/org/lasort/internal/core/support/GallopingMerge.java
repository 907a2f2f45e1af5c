package org.lasort.internal.core.support;

import org.lasort.IndexComparator;

/**
 * Merges neighbouring sorted runs of one array, stably. While one run keeps winning it switches
 * from single steps to exponential search, as TimSort does, so a stretch of k items costs O(log k)
 * comparisons. One object serves one sort: it learns across merges whether galloping pays.
 */
public final class GallopingMerge {
  /** TimSort's threshold: the shortest stretch on which a gallop beats single steps. */
  private static final int WORTHWHILE = 7;

  private final int[] items;
  private final IndexComparator order;
  private int[] leftRun = {};
  private int winsBeforeGallop = WORTHWHILE;

  // What is left of the merge: leftRun[left..leftEnd) and items[right..rightEnd).
  private int left;
  private int leftEnd;
  private int right;
  private int rightEnd;

  /** Prepares to merge runs of {@code items} in place. */
  public GallopingMerge(int[] items, IndexComparator order) {
    this.items = items;
    this.order = order;
  }

  /** Merges the runs {@code from..middle} and {@code middle..to}; either may be empty. */
  public void merge(int from, int middle, int to) {
    if (middle == to) {
      return;
    }
    int start = from + countBefore(items[middle], true, items, from, middle);
    leftEnd = middle - start;
    if (leftEnd == 0) {
      return;
    }
    if (leftRun.length < leftEnd) {
      leftRun = new int[Math.max(leftEnd, (int) Math.min(2L * leftRun.length, items.length))];
    }
    System.arraycopy(items, start, leftRun, 0, leftEnd);
    left = 0;
    right = middle;
    rightEnd = to;
    takeRight(1);
    while (bothRemain()) {
      step();
      gallop();
    }
    takeLeft(leftEnd - left);
  }

  private boolean bothRemain() {
    return left < leftEnd && right < rightEnd;
  }

  /** Merges item by item until one run has won often enough in a row. */
  private void step() {
    int out = nextPlace();
    int leftWins = 0;
    int rightWins = 0;
    while (bothRemain() && leftWins + rightWins < winsBeforeGallop) {
      if (order.compare(items[right], leftRun[left]) < 0) {
        items[out++] = items[right++];
        rightWins++;
        leftWins = 0;
      } else {
        items[out++] = leftRun[left++];
        leftWins++;
        rightWins = 0;
      }
    }
  }

  /** Merges stretch by stretch until both get short. The item that ends a stretch moves free. */
  private void gallop() {
    while (bothRemain()) {
      int fromLeft = countBefore(items[right], true, leftRun, left, leftEnd);
      takeLeft(fromLeft);
      if (left == leftEnd) {
        return;
      }
      takeRight(1);
      int fromRight = countBefore(leftRun[left], false, items, right, rightEnd);
      takeRight(fromRight);
      takeLeft(1);
      if (fromLeft < WORTHWHILE && fromRight < WORTHWHILE) {
        winsBeforeGallop++;
        return;
      }
      winsBeforeGallop = Math.max(1, winsBeforeGallop - 1);
    }
  }

  private int nextPlace() {
    return right - (leftEnd - left);
  }

  private void takeLeft(int count) {
    System.arraycopy(leftRun, left, items, nextPlace(), count);
    left += count;
  }

  private void takeRight(int count) {
    System.arraycopy(items, right, items, nextPlace(), count);
    right += count;
  }

  /** How many items of the run {@code from..to} are less than the key, or also equal to it. */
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

package org.lasort.internal.baselines;

import org.lasort.IndexComparator;
import org.lasort.internal.core.support.GallopingMerge;

/**
 * Powersort (Munro and Wild, 2018): TimSort's natural runs, binary insertion and galloping, with
 * the merges made in a nearly optimal order. O(n + n H) comparisons, where H is the entropy of the
 * run lengths; n - 1 on ascending or strictly descending input.
 */
public final class Powersort extends PresortedBaseline {
  /** Short runs are extended to between 32 and 64 items, as in CPython's list sort. */
  private static final int MAX_MIN_RUN = 64;

  @Override
  void sortIndices(int[] items, IndexComparator order) {
    int n = items.length;
    int minRun = minRun(n);
    GallopingMerge merger = new GallopingMerge(items, order);
    // Powers increase strictly up the stack, and none exceeds the number of bits in n.
    int[] starts = new int[Integer.SIZE + 1];
    int[] powers = new int[Integer.SIZE + 1];
    int height = 0;
    int start = 0;
    int end = nextRun(items, 0, minRun, order);
    while (start < n) {
      int nextEnd = nextRun(items, end, minRun, order);
      int power = end == n ? 0 : power(start, end, nextEnd, n);
      while (height > 0 && powers[height - 1] > power) {
        height--;
        merger.merge(starts[height], start, end);
        start = starts[height];
      }
      starts[height] = start;
      powers[height++] = power;
      start = end;
      end = nextEnd;
    }
  }

  /** Chooses a length that gives a power of two of runs, or slightly fewer, to balance merges. */
  private static int minRun(int n) {
    int length = n;
    while (length > MAX_MIN_RUN) {
      length = (length + 1) >>> 1;
    }
    return length;
  }

  /** Returns the first bit at which the midpoints of two runs differ, as fractions of n. */
  private static int power(int start, int boundary, int end, int n) {
    long first = (((long) start + boundary) << 30) / n;
    long second = (((long) boundary + end) << 30) / n;
    return Integer.numberOfLeadingZeros((int) (first ^ second));
  }

  /** Sorts the run that starts at {@code from}, and returns its end. */
  private static int nextRun(int[] items, int from, int minRun, IndexComparator order) {
    int n = items.length;
    if (n - from < 2) {
      return n;
    }
    boolean descending = order.compare(items[from + 1], items[from]) < 0;
    int end = from + 2;
    while (end < n && (order.compare(items[end], items[end - 1]) < 0) == descending) {
      end++;
    }
    if (descending) {
      reverse(items, from, end);
    }
    int wantedEnd = from + Math.min(minRun, n - from);
    if (end < wantedEnd) {
      // The comparison that ended the run has already ruled out one place.
      insert(items, end, descending ? from + 1 : from, descending ? end : end - 1, order);
      for (end++; end < wantedEnd; end++) {
        insert(items, end, from, end, order);
      }
    }
    return end;
  }

  /** Moves the item at {@code next} back to its place, which lies from low to high inclusive. */
  private static void insert(int[] items, int next, int low, int high, IndexComparator order) {
    int item = items[next];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (order.compare(item, items[middle]) < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    System.arraycopy(items, low, items, low + 1, next - low);
    items[low] = item;
  }

  private static void reverse(int[] items, int from, int to) {
    for (int k = 0; k < (to - from) / 2; k++) {
      int item = items[from + k];
      items[from + k] = items[to - 1 - k];
      items[to - 1 - k] = item;
    }
  }
}

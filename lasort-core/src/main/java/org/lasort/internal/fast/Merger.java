package org.lasort.internal.fast;

/** Stable merges of neighbouring runs, at a cost that depends on how far the runs overlap. */
final class Merger {
  /** After this many items in a row from one run, a search is likely to beat stepping. */
  private static final int STREAK = 12;

  /** A prefetch this long hides the delay of its first miss, and its items stay in the cache. */
  private static final int LOOKAHEAD = 256;

  private final int[] order;
  private final Comparisons clean;
  private final Prefetcher prefetcher;
  private int[] spare = {};

  /** Told of the items that are about to be compared. */
  @FunctionalInterface
  interface Prefetcher {
    void prefetch(int[] indices, int from, int to);
  }

  Merger(int[] order, Comparisons clean, Prefetcher prefetcher) {
    this.prefetcher = prefetcher;
    this.order = order;
    this.clean = clean;
  }

  /** Merges the runs {@code [from, middle)} and {@code [middle, to)}, neither of them empty. */
  void merge(int from, int middle, int to) {
    if (!clean.less(order[middle], order[middle - 1])) {
      return;
    }
    int start = placeFromEnd(order[middle], from, middle - 1);
    int length = middle - start;
    if (spare.length < length) {
      spare = new int[Math.max(length, 2 * spare.length)];
    }
    System.arraycopy(order, start, spare, 0, length);
    order[start] = order[middle];
    interleave(spare, length, middle + 1, to);
  }

  /** Merges the items set aside with {@code [right, to)}, into the gap before {@code right}. */
  private void interleave(int[] aside, int length, int right, int to) {
    int[] order = this.order;
    int left = 0;
    int out = right - length;
    int leftFetched = 0;
    int rightFetched = 0;
    int stepped = STREAK; // The longer the runs have been alternating, the further we look ahead.
    while (left < length && right < to) {
      if (left >= leftFetched) {
        leftFetched = left + Math.min(stepped, length - left);
        prefetcher.prefetch(aside, left, leftFetched);
      }
      if (right >= rightFetched) {
        rightFetched = right + Math.min(stepped, to - right);
        prefetcher.prefetch(order, right, rightFetched);
      }
      stepped = Math.min(LOOKAHEAD, stepped + STREAK);
      int steps = Math.min(STREAK, Math.min(length - left, to - right));
      int leftBefore = left;
      for (int end = out + steps; out < end; out++) {
        int a = aside[left];
        int b = order[right];
        if (clean.less(b, a)) {
          order[out] = b;
          right++;
        } else {
          order[out] = a;
          left++;
        }
      }
      if (left == leftBefore) {
        int count = leading(order, right, to, aside[left], true);
        System.arraycopy(order, right, order, out, count);
        right += count;
        stepped = STREAK;
        out += count;
        order[out++] = aside[left++];
      } else if (left - leftBefore == steps) {
        int count = leading(aside, left, length, order[right], false);
        System.arraycopy(aside, left, order, out, count);
        left += count;
        stepped = STREAK;
        out += count;
        if (left < length) {
          order[out++] = order[right++];
        }
      }
    }
    System.arraycopy(aside, left, order, out, length - left);
  }

  /** How many items of a run go before an item of the other run, by galloping from its start. */
  private int leading(int[] run, int from, int to, int item, boolean runIsRight) {
    int low = from;
    int high = to;
    for (long stride = STREAK; low < high; ) {
      int probe = low + (int) Math.min(stride, (high - low) >>> 1);
      if (runIsRight ? clean.less(run[probe], item) : !clean.less(item, run[probe])) {
        low = probe + 1;
        stride = 2L * (low - from);
      } else {
        high = probe;
      }
    }
    return low - from;
  }

  /** The place of an item in a run, after its equals, by galloping from the run's end. */
  private int placeFromEnd(int item, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe = high - 1 - Math.min(to - high + STREAK, (high - low) >>> 1);
      if (clean.less(item, order[probe])) {
        high = probe;
      } else {
        low = probe + 1;
      }
    }
    return low;
  }
}

package org.lasort.internal.core.support;

/** The minimum and maximum of an array of keys. */
record KeyRange(int min, int max) {
  /** Beyond this size a counting sort outgrows the second-level cache, and radix sort is faster. */
  private static final int MAX_COUNTING_SORT = 1 << 18;

  /** With more counters per item, a second radix pass costs less than summing the counters. */
  private static final int MAX_COUNTERS_PER_ITEM = 8;

  /** Returns the range of an array that is not empty. */
  static KeyRange of(int[] keys, Tasks tasks) {
    KeyRange[] slices = new KeyRange[(keys.length - 1) / MAX_COUNTING_SORT + 1];
    tasks.run(slices.length, slice -> slices[slice] = ofSlice(keys, slice * MAX_COUNTING_SORT));
    KeyRange all = slices[0];
    for (KeyRange slice : slices) {
      all = new KeyRange(Math.min(all.min, slice.min), Math.max(all.max, slice.max));
    }
    return all;
  }

  private static KeyRange ofSlice(int[] keys, int from) {
    int min = keys[from];
    int max = keys[from];
    for (int i = from, to = from + Math.min(MAX_COUNTING_SORT, keys.length - from); i < to; i++) {
      int key = keys[i];
      // These branches are rarely taken, which beats the dependent chain of Math.min.
      if (key < min) {
        min = key;
      } else if (key > max) {
        max = key;
      }
    }
    return new KeyRange(min, max);
  }

  long size() {
    return (long) max - min + 1;
  }

  /** Whether one counting sort is the fastest way to order n keys of this range. */
  boolean suitsCountingSort(int n) {
    return Math.max(n, size()) <= MAX_COUNTING_SORT && size() <= (long) MAX_COUNTERS_PER_ITEM * n;
  }
}

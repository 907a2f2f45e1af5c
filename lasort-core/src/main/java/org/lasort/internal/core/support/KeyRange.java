package org.lasort.internal.core.support;

/** The least and the greatest of some keys. */
record KeyRange(int least, int greatest) {
  /** Beyond this, counters and places outgrow the second-level cache, and two passes are faster. */
  private static final int COUNTING_LIMIT = 1 << 18;

  /** With more counters than this for each item, a second pass costs less than summing them. */
  private static final int MOST_COUNTERS_PER_ITEM = 8;

  /** The range of at least one key. */
  static KeyRange of(int[] keys, Tasks tasks) {
    KeyRange[] slices = new KeyRange[(keys.length - 1) / COUNTING_LIMIT + 1];
    tasks.run(slices.length, slice -> slices[slice] = ofSlice(keys, slice * COUNTING_LIMIT));
    KeyRange all = slices[0];
    for (KeyRange slice : slices) {
      all = new KeyRange(Math.min(all.least, slice.least), Math.max(all.greatest, slice.greatest));
    }
    return all;
  }

  private static KeyRange ofSlice(int[] keys, int from) {
    int least = keys[from];
    int greatest = keys[from];
    for (int i = from, to = from + Math.min(COUNTING_LIMIT, keys.length - from); i < to; i++) {
      int key = keys[i];
      // These branches are rarely taken, which beats the dependent chain of Math.min.
      if (key < least) {
        least = key;
      } else if (key > greatest) {
        greatest = key;
      }
    }
    return new KeyRange(least, greatest);
  }

  long size() {
    return (long) greatest - least + 1;
  }

  /** Whether one counting sort is the fastest way to order n keys of this range. */
  boolean suitsCounting(int n) {
    return Math.max(n, size()) <= COUNTING_LIMIT && size() <= (long) MOST_COUNTERS_PER_ITEM * n;
  }
}

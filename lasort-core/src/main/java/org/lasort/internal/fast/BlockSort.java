package org.lasort.internal.fast;

/** Sorts a block that fits the cache, by insertion while that is cheap and merging when not. */
final class BlockSort {
  private static final int REACH = 64;
  private static final int ALLOWANCE = 12;
  private static final int MOST_CREDIT = 1024;

  private final int[] order;
  private final Comparisons clean;
  private final Merger merger;

  BlockSort(int[] order, Comparisons clean) {
    this.order = order;
    this.clean = clean;
    merger = new Merger(order, clean);
  }

  void sort(int from, int to) {
    int[] bounds = new int[(to - from) / ALLOWANCE + 2];
    int runs = 0;
    bounds[0] = from;
    while (bounds[runs] < to) {
      bounds[runs + 1] = growRun(bounds[runs], to);
      runs++;
    }
    for (int width = 1; width < runs; width *= 2) {
      for (int run = 0; run + width < runs; run += 2 * width) {
        merger.merge(bounds[run], bounds[run + width], bounds[Math.min(runs, run + 2 * width)]);
      }
    }
  }

  private int growRun(int from, int to) {
    int[] order = this.order;
    int credit = 0;
    int next = from + 1;
    for (; next < to && credit >= 0; next++) {
      int item = order[next];
      int limit = Math.max(from, next - REACH);
      int hole = next;
      for (; hole > limit && clean.less(item, order[hole - 1]); hole--) {
        order[hole] = order[hole - 1];
      }
      credit = Math.min(MOST_CREDIT, credit + ALLOWANCE - (next - hole));
      if (hole == limit && limit > from) {
        hole = merger.placeFromEnd(item, from, limit);
        System.arraycopy(order, hole, order, hole + 1, limit - hole);
      }
      order[hole] = item;
    }
    return next;
  }
}

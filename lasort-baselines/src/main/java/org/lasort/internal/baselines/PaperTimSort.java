package org.lasort.internal.baselines;

import org.lasort.IndexComparator;

/**
 * What the paper's experiments call Tim Sort: straight insertion in blocks of 32, then plain merges
 * from the bottom up. It neither finds runs nor gallops, so even sorted input costs O(n log n).
 */
public final class PaperTimSort extends PresortedBaseline {
  /** The authors' value. */
  private static final int BLOCK = 32;

  @Override
  void sortIndices(int[] items, IndexComparator order) {
    int n = items.length;
    for (int next = 1; next < n; next++) {
      int item = items[next];
      int place = next;
      for (; place % BLOCK != 0 && order.compare(item, items[place - 1]) < 0; place--) {
        items[place] = items[place - 1];
      }
      items[place] = item;
    }
    PlainMerge runs = new PlainMerge(items, order);
    for (long width = BLOCK; width < n; width *= 2) {
      for (long from = 0; from + width < n; from += 2 * width) {
        runs.merge((int) from, (int) (from + width), (int) Math.min(from + 2 * width, n));
      }
    }
  }
}

package org.lasort.internal.fast;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.internal.order.Tasks;

/** Turns a predicted order into the clean order. */
final class Kernel {
  private static final int BLOCK = 4096;

  private Kernel() {}

  static int[] sort(int[] order, IndexComparator comparator, Tasks tasks) {
    int n = order.length;
    Comparisons clean = new Comparisons(comparator);
    int blocks = Integer.highestOneBit(Math.max(1, n / (BLOCK / 2)));
    tasks.run(
        blocks,
        b ->
            new BlockSort(order, clean).sort(Tasks.cut(n, blocks, b), Tasks.cut(n, blocks, b + 1)));
    for (int left = blocks; left > 1; left /= 2) {
      int runs = left;
      tasks.run(
          runs / 2,
          pair ->
              new Merger(order, clean)
                  .merge(
                      Tasks.cut(n, runs, 2 * pair),
                      Tasks.cut(n, runs, 2 * pair + 1),
                      Tasks.cut(n, runs, 2 * pair + 2)));
    }
    if (clean.sawTie()) {
      int from = 0;
      for (int to = 1; to <= n; to++) {
        if (to == n || clean.less(order[to - 1], order[to])) {
          Arrays.sort(order, from, to);
          from = to;
        }
      }
    }
    return order;
  }
}

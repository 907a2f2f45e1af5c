package org.lasort.internal.baselines.rounds;

import java.util.Arrays;
import java.util.Random;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.Seeds;

/**
 * Partial quicksort: it partitions every range that overlaps the top k. The first pivot is the
 * predicted k-th item, or the predicted median for a full sort. Later pivots are the predicted
 * medians of their ranges, or random items once the recursion is too deep. It is stable.
 */
public final class Quickselect extends MatchRanking {
  /** Random pivots stay within a depth of about 3 log2 n, so deeper predicted ones are poor. */
  private static final int DEPTH_LIMIT_PER_BIT = 3;

  private final int k;
  private final int[] items;
  private final Random random;

  /** Creates a ranking of the first k places. */
  public Quickselect(int k, double[] scores) {
    super(scores, true);
    this.k = k;
    items = predicted.clone();
    random = Seeds.generator(items.length);
    sort(0, items.length, 0);
  }

  private void sort(int from, int to, int depth) {
    int length = to - from;
    if (from >= k || length < 2) {
      return;
    }
    int offset =
        depth == 0 && k < length
            ? k - 1
            : depth < DEPTH_LIMIT_PER_BIT * Bits.length(items.length)
                ? length / 2
                : random.nextInt(length);
    int pivot = items[from + offset];
    int[] others = Arrays.stream(items, from, to).filter(item -> item != pivot).toArray();
    boolean[] isLess = new boolean[others.length];
    Runnable answered =
        afterAll(
            others.length,
            () -> {
              int middle = partition(from, pivot, others, isLess);
              sort(from, middle, depth + 1);
              sort(middle + 1, to, depth + 1);
            });
    for (int i = 0; i < others.length; i++) {
      int index = i;
      less(
          others[i],
          pivot,
          wins -> {
            isLess[index] = wins;
            answered.run();
          });
    }
  }

  /** Returns the pivot's place. Both sides keep their predicted order. */
  private int partition(int from, int pivot, int[] others, boolean[] isLess) {
    int middle = from;
    for (boolean less : isLess) {
      middle += less ? 1 : 0;
    }
    items[middle] = pivot;
    for (int i = 0, low = from, high = middle + 1; i < others.length; i++) {
      items[isLess[i] ? low++ : high++] = others[i];
    }
    return middle;
  }

  @Override
  public int[] order() {
    return items.clone();
  }
}

package org.lasort.internal.baselines;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Bits;

/**
 * Quicksort with a random pivot that is compared once with each other item: about 1.39 n log2 n
 * comparisons, whatever the predictions. The partition is three-way, so items equal to the pivot
 * are not compared again.
 */
public final class QuickSort extends PresortedBaseline {
  private final long seed;

  /** The seed chooses the pivots. */
  public QuickSort(long seed) {
    this.seed = seed;
  }

  @Override
  void sortIndices(int[] items, IndexComparator order) {
    // Random pivots stay within a depth of about 3 log2 n. Only an inconsistent comparator goes
    // much deeper. It could take quadratic time, so merge sort takes over at this depth.
    int depthLimit = 3 * Bits.length(items.length);
    sortRange(items, 0, items.length, order, new SplittableRandom(seed), depthLimit);
  }

  private static void sortRange(
      int[] items, int from, int to, IndexComparator order, SplittableRandom random, int depth) {
    if (to - from < 2) {
      return;
    }
    if (depth == 0) {
      int[] range = Arrays.copyOfRange(items, from, to);
      new PlainMerge(range, order).topDown(0, range.length);
      System.arraycopy(range, 0, items, from, range.length);
      return;
    }
    swap(items, from, random.nextInt(from, to));
    int pivot = items[from];
    int lessEnd = from;
    int greaterStart = to;
    int next = from + 1;
    while (next < greaterStart) {
      int side = order.compare(items[next], pivot);
      if (side < 0) {
        swap(items, lessEnd++, next++);
      } else if (side > 0) {
        swap(items, next, --greaterStart);
      } else {
        next++;
      }
    }
    sortRange(items, from, lessEnd, order, random, depth - 1);
    sortRange(items, greaterStart, to, order, random, depth - 1);
  }

  private static void swap(int[] items, int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

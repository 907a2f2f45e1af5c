package org.lasort.internal.core.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;

/** Orders items by their predictions, in linear time and without a clean comparison. */
public final class PredictedOrder {
  private PredictedOrder() {}

  /** Returns the indices by ascending prediction. Equal predictions keep their input order. */
  public static int[] of(int[] predictedPositions) {
    return of(predictedPositions, Tasks.SEQUENTIAL);
  }

  /** Like {@link #of(int[])}, but may run in parallel. */
  public static int[] of(int[] predictedPositions, Tasks tasks) {
    int n = predictedPositions.length;
    if (isNonDecreasing(predictedPositions)) {
      return identity(n);
    }
    KeyRange range = KeyRange.of(predictedPositions, tasks);
    return range.suitsCountingSort(n)
        ? new CountingSort(predictedPositions, range).order()
        : RadixOrder.of(predictedPositions, range, tasks);
  }

  /**
   * Sorts {@code array[from..from + keys.length)} by the keys, which are given in the same order.
   */
  public static void reorder(int[] array, int from, int[] keys) {
    int[] order = of(keys);
    Arrays.setAll(order, k -> array[from + order[k]]);
    System.arraycopy(order, 0, array, from, order.length);
  }

  /** Moves the items into the order that {@link #of(int[])} gives. */
  public static void arrange(@Nullable Object[] items, int[] predictedPositions) {
    if (isNonDecreasing(predictedPositions)) {
      return;
    }
    KeyRange range = KeyRange.of(predictedPositions, Tasks.SEQUENTIAL);
    if (range.suitsCountingSort(items.length)) {
      new CountingSort(predictedPositions, range).arrange(items);
    } else {
      Items.rearrange(items, RadixOrder.of(predictedPositions, range, Tasks.SEQUENTIAL));
    }
  }

  /** Returns the indices {@code 0..n-1} in order. */
  public static int[] identity(int n) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      order[i] = i;
    }
    return order;
  }

  /** Returns the indices by ascending score, NaNs last. Equal scores keep their input order. */
  public static int[] ofScores(double[] scores, Tasks tasks) {
    int n = scores.length;
    int[] high = new int[n];
    Arrays.setAll(high, i -> (int) (sortableBits(scores[i]) >> 32));
    int[] order = of(high, tasks);
    int from = 0;
    for (int to = 1; to <= n; to++) {
      if (to == n || high[order[to]] != high[order[from]]) {
        if (to - from > 1) {
          orderByLowBits(scores, order, from, to);
        }
        from = to;
      }
    }
    return order;
  }

  /** Returns each item's number of lower scores, where NaN counts as the highest score. */
  public static int[] positionsOf(double[] scores) {
    int[] order = ofScores(scores, Tasks.SEQUENTIAL);
    int[] positions = new int[scores.length];
    int position = 0;
    for (int k = 1; k < order.length; k++) {
      if (sortableBits(scores[order[k]]) != sortableBits(scores[order[k - 1]])) {
        position = k;
      }
      positions[order[k]] = position;
    }
    return positions;
  }

  /** Compares two items by their scores, and returns 0 if either is NaN. */
  public static IndexComparator byScore(double[] scores) {
    return (i, j) -> scores[i] < scores[j] ? -1 : scores[i] > scores[j] ? 1 : 0;
  }

  static boolean isNonDecreasing(int[] positions) {
    for (int i = 1; i < positions.length; i++) {
      if (positions[i] < positions[i - 1]) {
        return false;
      }
    }
    return true;
  }

  private static void orderByLowBits(double[] scores, int[] order, int from, int to) {
    int[] low = new int[to - from];
    Arrays.setAll(low, k -> (int) sortableBits(scores[order[from + k]]) ^ Integer.MIN_VALUE);
    reorder(order, from, low);
  }

  /** Maps scores to longs in the same order. Adding 0.0 turns -0.0 into 0.0; all NaNs are equal. */
  private static long sortableBits(double score) {
    long bits = Double.doubleToLongBits(score + 0.0);
    return bits ^ (bits >> 63 >>> 1);
  }
}

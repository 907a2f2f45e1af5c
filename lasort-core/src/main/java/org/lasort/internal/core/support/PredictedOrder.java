package org.lasort.internal.core.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;

/** Orders items by their predictions, in linear time and without a clean comparison. */
public final class PredictedOrder {
  private PredictedOrder() {}

  /** The indices by rising predicted position; equal predictions keep their input order. */
  public static int[] of(int[] predictedPositions) {
    return of(predictedPositions, Tasks.SEQUENTIAL);
  }

  /** As {@link #of(int[])}, with a choice of threads. */
  public static int[] of(int[] predictedPositions, Tasks tasks) {
    int n = predictedPositions.length;
    if (neverFalls(predictedPositions)) {
      return identity(n);
    }
    KeyRange range = KeyRange.of(predictedPositions, tasks);
    return range.suitsCounting(n)
        ? new CountingSort(predictedPositions, range).order()
        : RadixOrder.of(predictedPositions, range, tasks);
  }

  /** Puts the stretch of an array that starts at {@code from} into the order of its keys. */
  public static void reorder(int[] array, int from, int[] keys) {
    int[] order = of(keys);
    Arrays.setAll(order, k -> array[from + order[k]]);
    System.arraycopy(order, 0, array, from, order.length);
  }

  /** Moves the items into the order that {@link #of(int[])} gives, with no indices if it can. */
  public static void arrange(@Nullable Object[] items, int[] predictedPositions) {
    if (neverFalls(predictedPositions)) {
      return;
    }
    KeyRange range = KeyRange.of(predictedPositions, Tasks.SEQUENTIAL);
    if (range.suitsCounting(items.length)) {
      new CountingSort(predictedPositions, range).arrange(items);
    } else {
      Items.rearrange(items, RadixOrder.of(predictedPositions, range, Tasks.SEQUENTIAL));
    }
  }

  /** The indices {@code 0..n-1}: the order of items that are predicted to stay where they are. */
  public static int[] identity(int n) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      order[i] = i;
    }
    return order;
  }

  /** The indices by rising score, NaNs last; equal scores keep their input order. */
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

  /** Positions in the order of the scores. Equal scores share one; NaNs share the last. */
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

  /** Compares two items by their scores, and abstains if either is NaN. */
  public static IndexComparator byScore(double[] scores) {
    return (i, j) -> scores[i] < scores[j] ? -1 : scores[i] > scores[j] ? 1 : 0;
  }

  static boolean neverFalls(int[] positions) {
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

  /** A long that orders as the score does. Adding 0.0 turns -0.0 into 0.0; all NaNs are alike. */
  private static long sortableBits(double score) {
    long bits = Double.doubleToLongBits(score + 0.0);
    return bits ^ (bits >> 63 >>> 1);
  }
}

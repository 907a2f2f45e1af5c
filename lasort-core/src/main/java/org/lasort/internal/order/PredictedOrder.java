package org.lasort.internal.order;

import java.util.Arrays;

/** Orders items by their predictions, in linear time and without a clean comparison. */
public final class PredictedOrder {
  /** Up to here a plain counting sort works within the second-level cache. */
  private static final int COUNTING_LIMIT = 1 << 17;

  /** With more counters than this for each item, a second pass costs less than summing them. */
  private static final int MOST_COUNTERS_PER_ITEM = 8;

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
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int position : predictedPositions) {
      least = Math.min(least, position);
      greatest = Math.max(greatest, position);
    }
    long range = (long) greatest - least + 1;
    return Math.max(n, range) <= COUNTING_LIMIT && range <= (long) MOST_COUNTERS_PER_ITEM * n
        ? byCounting(predictedPositions, least, (int) range)
        : RadixOrder.of(predictedPositions, least, greatest, tasks);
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

  private static boolean neverFalls(int[] positions) {
    for (int i = 1; i < positions.length; i++) {
      if (positions[i] < positions[i - 1]) {
        return false;
      }
    }
    return true;
  }

  private static int[] byCounting(int[] positions, int least, int range) {
    int[] next = new int[range];
    for (int position : positions) {
      next[position - least]++;
    }
    RadixOrder.sizesToStarts(next);
    int[] order = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      order[next[positions[i] - least]++] = i;
    }
    return order;
  }

  private static void orderByLowBits(double[] scores, int[] order, int from, int to) {
    int[] group = Arrays.copyOfRange(order, from, to);
    int[] low = new int[group.length];
    Arrays.setAll(low, k -> (int) sortableBits(scores[group[k]]) ^ Integer.MIN_VALUE);
    int[] within = of(low);
    for (int k = 0; k < group.length; k++) {
      order[from + k] = group[within[k]];
    }
  }

  /** A long that orders as the score does. Adding 0.0 turns -0.0 into 0.0; all NaNs are alike. */
  private static long sortableBits(double score) {
    long bits = Double.doubleToLongBits(score + 0.0);
    return bits ^ (bits >> 63 >>> 1);
  }
}

package org.lasort.internal.order;

import java.util.Arrays;

/** Orders items by their predictions, without a clean comparison. */
public final class PredictedOrder {
  private PredictedOrder() {}

  /** The indices by rising predicted position; equal predictions keep their input order. */
  public static int[] of(int[] predictedPositions) {
    long[] packed = new long[predictedPositions.length];
    Arrays.setAll(packed, i -> (long) predictedPositions[i] << 32 | i);
    Arrays.sort(packed);
    return Arrays.stream(packed).mapToInt(entry -> (int) entry).toArray();
  }

  /** Positions in the order of the scores. Equal scores share one; NaNs share the last. */
  public static int[] positionsOf(double[] scores) {
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    return Arrays.stream(scores).mapToInt(score -> Arrays.binarySearch(sorted, score)).toArray();
  }
}

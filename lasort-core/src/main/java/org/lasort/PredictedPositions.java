package org.lasort;

import static java.util.Objects.requireNonNull;

import org.lasort.internal.core.support.PredictedOrder;

/** Conversions between forms of prediction. They take linear time and compare no items. */
public final class PredictedPositions {
  private PredictedPositions() {}

  /**
   * Turns scores into positions, for the methods that take predicted positions.
   *
   * @param scores a lower score predicts an earlier item; NaN means no prediction
   * @return for each item, the number of lower scores, where NaN counts as the highest
   */
  public static int[] ofScores(double[] scores) {
    return PredictedOrder.positionsOf(requireNonNull(scores, "scores"));
  }

  /**
   * Orders items by their predictions.
   *
   * @param predictedPositions one prediction for each item
   * @return the indices by ascending position; equal positions keep their input order
   */
  public static int[] order(int[] predictedPositions) {
    return PredictedOrder.of(requireNonNull(predictedPositions, "predictedPositions"));
  }
}

package org.lasort;

import static java.util.Objects.requireNonNull;

import org.lasort.internal.core.support.PredictedOrder;

/** What can be had from predictions alone, in linear time and without a comparison. */
public final class PredictedPositions {
  private PredictedPositions() {}

  /**
   * Turns scores into positions, for the calls that take those.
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
   * @return the indices by rising position; equal positions keep their input order
   */
  public static int[] order(int[] predictedPositions) {
    return PredictedOrder.of(requireNonNull(predictedPositions, "predictedPositions"));
  }
}

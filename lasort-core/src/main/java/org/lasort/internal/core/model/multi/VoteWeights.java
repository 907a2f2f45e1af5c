package org.lasort.internal.core.model.multi;

import java.util.Arrays;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * The weight of each predictor in a vote: the log-odds that it is right, which is best for
 * independent errors. Only what exceeds luck counts, or many coins would outvote one good judge.
 */
public final class VoteWeights {
  /** So many standard deviations of a coin's record are put down to luck. */
  private static final double LUCK = 2;

  /** Until any has beaten luck, each weighs this much more for each answer that it leads by. */
  private static final double TIE_BREAK = 1e-6;

  private final int[] right;
  private final int[] wrong;
  private final double[] weights;
  private int[] byWeight;

  /** For so many predictors, all trusted alike. */
  public VoteWeights(int predictors) {
    right = new int[predictors];
    wrong = new int[predictors];
    weights = new double[predictors];
    byWeight = new int[0];
    update();
  }

  /** Notes the sign of an answer, times that of the truth. */
  public void note(int predictor, int agreement) {
    right[predictor] += agreement > 0 ? 1 : 0;
    wrong[predictor] += agreement < 0 ? 1 : 0;
  }

  /** Brings the weights up to date with the answers noted. */
  public void update() {
    for (int predictor = 0; predictor < weights.length; predictor++) {
      int lead = right[predictor] - wrong[predictor];
      int answers = right[predictor] + wrong[predictor];
      double earned = Math.max(0, 1 - LUCK * LUCK * answers / Math.max(1.0, (double) lead * lead));
      double odds = (right[predictor] + 0.5) / (wrong[predictor] + 0.5);
      weights[predictor] =
          (lead == 0 ? 0 : earned * StrictMath.log(odds)) + TIE_BREAK * (lead + 0.5);
    }
    byWeight =
        PredictedOrder.ofScores(
            Arrays.stream(weights).map(weight -> -Math.abs(weight)).toArray(), Tasks.SEQUENTIAL);
  }

  /** Negative for a predictor that is reliably backwards. */
  public double weight(int predictor) {
    return weights[predictor];
  }

  /** The predictor with the k-th greatest say, from 0. */
  public int heaviest(int k) {
    return byWeight[k];
  }

  /** The say of all together. */
  public double total() {
    double sum = 0;
    for (double weight : weights) {
      sum += Math.abs(weight);
    }
    return sum;
  }

  /** Each predictor's share of that. */
  public double[] shares() {
    double total = total();
    return Arrays.stream(weights).map(weight -> Math.abs(weight) / total).toArray();
  }
}

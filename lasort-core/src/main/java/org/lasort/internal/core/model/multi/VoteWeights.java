package org.lasort.internal.core.model.multi;

import java.util.Arrays;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * The weight of each predictor in a vote: the log-odds that it is right, which is optimal for
 * independent errors. Weights are shrunk towards 0, or many coins would outvote one good predictor.
 */
public final class VoteWeights {
  /** A predictor within this many standard deviations of coin flips gets no weight. */
  private static final double NOISE_Z_SCORE = 2;

  /** Ranks predictors by right minus wrong answers while none has earned any weight. */
  private static final double TIE_BREAK = 1e-6;

  /** Added to the right and the wrong answers, which keeps the odds finite. */
  private static final double PSEUDO_COUNT = 0.5;

  private final int[] right;
  private final int[] wrong;
  private final double[] weights;
  private int[] byWeight;

  /** Starts with equal weights. */
  public VoteWeights(int predictors) {
    right = new int[predictors];
    wrong = new int[predictors];
    weights = new double[predictors];
    byWeight = new int[0];
    update();
  }

  /** Records an answer. {@code agreement} is its sign times the true sign. */
  public void record(int predictor, int agreement) {
    right[predictor] += agreement > 0 ? 1 : 0;
    wrong[predictor] += agreement < 0 ? 1 : 0;
  }

  /** Recomputes the weights from the recorded answers. */
  public void update() {
    for (int predictor = 0; predictor < weights.length; predictor++) {
      int margin = right[predictor] - wrong[predictor];
      int answers = right[predictor] + wrong[predictor];
      double noise = NOISE_Z_SCORE * NOISE_Z_SCORE * answers;
      double shrinkage = Math.max(0, 1 - noise / Math.max(1.0, (double) margin * margin));
      double odds = (right[predictor] + PSEUDO_COUNT) / (wrong[predictor] + PSEUDO_COUNT);
      weights[predictor] =
          (margin == 0 ? 0 : shrinkage * StrictMath.log(odds)) + TIE_BREAK * (margin + 0.5);
    }
    byWeight =
        PredictedOrder.ofScores(
            Arrays.stream(weights).map(weight -> -Math.abs(weight)).toArray(), Tasks.SEQUENTIAL);
  }

  /** A predictor's weight, which is negative if it is reliably reversed. */
  public double weight(int predictor) {
    return weights[predictor];
  }

  /** The predictor with the k-th greatest absolute weight, counted from 0. */
  public int predictorByWeight(int k) {
    return byWeight[k];
  }

  /** The sum of the absolute weights. */
  public double total() {
    double sum = 0;
    for (double weight : weights) {
      sum += Math.abs(weight);
    }
    return sum;
  }

  /** Each predictor's share of the {@link #total}. */
  public double[] shares() {
    double total = total();
    return Arrays.stream(weights).map(weight -> Math.abs(weight) / total).toArray();
  }
}

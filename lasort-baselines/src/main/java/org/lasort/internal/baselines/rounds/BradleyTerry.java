package org.lasort.internal.baselines.rounds;

import java.util.Arrays;
import java.util.List;
import org.lasort.PredictedPositions;
import org.lasort.Ranking.Answer;

/**
 * A Bradley-Terry fit: the first item shown wins with the chance {@code logistic(value[second] -
 * value[first] + bias)}, and a tie is half a win. An item's value is a slope times the normal score
 * of its prediction, plus a normal residual. The slope, the residuals' variance and the bias are
 * learned by expectation-maximisation, with a diagonal Laplace approximation.
 */
final class BradleyTerry {
  /** More sweeps do not change the mean quality on lists of 30 to 100 items. */
  private static final int SWEEPS = 200;

  /** Two neighbours that both take a full Newton step would overshoot each other. */
  private static final double DAMPING = 0.5;

  /** A Newton step is unreliable beyond this many logits, where the curvature has changed. */
  private static final double MAX_STEP = 1;

  // The priors, in logits. Each has the weight of one item, so a few answers outweigh it.
  private static final double PRIOR_SLOPE = 1;
  private static final double PRIOR_VARIANCE = 4;

  // Tukey's lambda distribution with these values is close to the standard normal.
  private static final double TUKEY_LAMBDA = 0.14;
  private static final double TUKEY_SCALE = 4.91;

  private final List<Answer> answers;
  private final double[] predictions;
  private final double[] values;
  private double slope = PRIOR_SLOPE;
  private double variance = PRIOR_VARIANCE;
  private double bias;

  BradleyTerry(double[] scores, List<Answer> answers) {
    this.answers = answers;
    predictions = normalScores(scores);
    values = Arrays.stream(predictions).map(score -> slope * score).toArray();
    for (int sweep = 0; sweep < SWEEPS && !answers.isEmpty(); sweep++) {
      sweep();
    }
  }

  int[] order() {
    return PredictedPositions.order(PredictedPositions.ofScores(values));
  }

  /** Equal scores share their middle place, and a missing one gets 0. */
  private static double[] normalScores(double[] scores) {
    int[] lower = PredictedPositions.ofScores(scores);
    int[] equal = new int[scores.length];
    Arrays.stream(lower).forEach(place -> equal[place]++);
    long known = Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    double[] normal = new double[scores.length];
    for (int item = 0; item < scores.length; item++) {
      if (!Double.isNaN(scores[item])) {
        double share = (lower[item] + equal[lower[item]] / 2.0) / known;
        normal[item] =
            TUKEY_SCALE
                * (StrictMath.pow(share, TUKEY_LAMBDA) - StrictMath.pow(1 - share, TUKEY_LAMBDA));
      }
    }
    return normal;
  }

  private void sweep() {
    double[] gradient = new double[values.length];
    double[] curvature = new double[values.length];
    double biasGradient = -bias;
    double biasCurvature = 1;
    for (Answer answer : answers) {
      double chance =
          1 / (1 + StrictMath.exp(values[answer.first()] - values[answer.second()] - bias));
      double surprise = (1 - answer.sign()) / 2.0 - chance;
      double information = chance * (1 - chance);
      gradient[answer.first()] -= surprise;
      gradient[answer.second()] += surprise;
      curvature[answer.first()] += information;
      curvature[answer.second()] += information;
      biasGradient += surprise;
      biasCurvature += information;
    }
    bias += step(biasGradient, biasCurvature);
    double squares = PRIOR_VARIANCE;
    double products = PRIOR_SLOPE;
    double norm = 1;
    for (int item = 0; item < values.length; item++) {
      double mean = slope * predictions[item];
      double precision = curvature[item] + 1 / variance;
      values[item] += step(gradient[item] - (values[item] - mean) / variance, precision);
      squares += (values[item] - mean) * (values[item] - mean) + 1 / precision;
      products += values[item] * predictions[item];
      norm += predictions[item] * predictions[item];
    }
    slope = products / norm;
    variance = squares / (values.length + 1);
  }

  private static double step(double gradient, double curvature) {
    return Math.max(-MAX_STEP, Math.min(MAX_STEP, DAMPING * gradient / curvature));
  }
}

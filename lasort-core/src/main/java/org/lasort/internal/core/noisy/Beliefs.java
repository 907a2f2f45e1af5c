package org.lasort.internal.core.noisy;

import java.util.Arrays;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * A normal belief about each item's hidden value, where lower is better. It is fitted by
 * expectation propagation, as in TrueSkill Through Time (Dangauthier et al., 2007): each answer
 * sends a normal message to its two items, and passes over the answers refine those in turn. A pass
 * takes O(1) for each answer, and also improves the {@link JudgeModel} and the trust in the
 * prediction.
 */
final class Beliefs {
  /** The trust before any answer. It is fitted as its inverse hyperbolic tangent, Fisher's z. */
  private static final double PRIOR_Z = 0.55;

  /** How far that z may plausibly lie from the prior's, as a standard deviation. */
  private static final double Z_SPREAD = 0.6;

  /** Keeps one step of the fit from overshooting. */
  private static final double MAX_Z_STEP = 0.3;

  /**
   * A tie says that the difference is near 0, with this many times the judge's own variance. People
   * also say "tie" when they do not know, so it counts for much less than a win.
   */
  private static final double TIE_VARIANCE_FACTOR = 8;

  /** Each answer has a precision and a shift for each of its two items. */
  private static final int MESSAGE_LENGTH = 4;

  private final AnswerLog log;

  /** The normal score of each item's predicted place; NaN if it has no prediction. */
  private final double[] predicted;

  /** The correlation of the values with those scores. */
  private double trust = StrictMath.tanh(PRIOR_Z);

  private JudgeModel judge = JudgeModel.PRIOR;

  // Normal messages add up in their natural parameters: the precision, and the shift, which is
  // precision times mean. These are the sums for each item, without its prior.
  private final double[] precision;
  private final double[] shift;

  /** The messages of each answer, to its first item and then to its second. */
  private double[] messages = new double[0];

  private int fitted;

  Beliefs(double[] scores, AnswerLog log) {
    this.log = log;
    predicted = normalScores(scores);
    precision = new double[scores.length];
    shift = new double[scores.length];
  }

  /** A copy that can be refined without changing the original. */
  Beliefs(Beliefs original) {
    log = original.log;
    predicted = original.predicted;
    trust = original.trust;
    judge = original.judge;
    precision = original.precision.clone();
    shift = original.shift.clone();
    messages = original.messages.clone();
    fitted = original.fitted;
  }

  /** Only the order of the scores counts. Equal scores share the mean of their normal scores. */
  private static double[] normalScores(double[] scores) {
    int[] order = PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL);
    int known = (int) Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    double[] normal = new double[scores.length];
    Arrays.fill(normal, Double.NaN);
    for (int from = 0, to = 0; from < known; from = to) {
      double sum = 0;
      for (; to < known && scores[order[to]] == scores[order[from]]; to++) {
        sum += Normal.quantile((to + 0.5) / known);
      }
      for (int at = from; at < to; at++) {
        normal[order[at]] = sum / (to - from);
      }
    }
    boolean allEqual = known == 0 || scores[order[0]] == scores[order[known - 1]];
    return allEqual ? Arrays.stream(normal).map(z -> Double.NaN).toArray() : normal;
  }

  int size() {
    return predicted.length;
  }

  JudgeModel judge() {
    return judge;
  }

  /** How many answers have come since the last fit. */
  int unfitted() {
    return log.size() - fitted;
  }

  double variance(int item) {
    return 1 / (priorPrecision(item) + precision[item]);
  }

  double mean(int item) {
    double priorMean = Double.isNaN(predicted[item]) ? 0 : trust * predicted[item];
    return (priorMean * priorPrecision(item) + shift[item]) * variance(item);
  }

  /** The items by their means. */
  int[] order() {
    double[] means = new double[size()];
    Arrays.setAll(means, this::mean);
    return PredictedOrder.ofScores(means, Tasks.SEQUENTIAL);
  }

  /** The chance that one item truly belongs before another. */
  double chanceOfOrder(int earlier, int later) {
    return Normal.cdf(
        (mean(later) - mean(earlier)) / Math.sqrt(variance(earlier) + variance(later)));
  }

  /** The expected number of items with a lower value. */
  double itemsBelow(double value) {
    double sum = 0;
    for (int item = 0; item < size(); item++) {
      sum += Normal.cdf((value - mean(item)) / Math.sqrt(variance(item)));
    }
    return sum;
  }

  private double priorPrecision(int item) {
    return Double.isNaN(predicted[item]) ? 1 : 1 / (1 - trust * trust);
  }

  void fit(int passes) {
    if (messages.length < MESSAGE_LENGTH * log.size()) {
      messages = Arrays.copyOf(messages, MESSAGE_LENGTH * (log.size() + log.size() / 2));
    }
    fitted = log.size();
    for (int pass = 0; pass < passes; pass++) {
      JudgeModel.Fit evidence = judge.new Fit();
      for (int answer = 0; answer < fitted; answer++) {
        refine(answer, evidence);
      }
      judge = evidence.result();
      refineTrust();
    }
  }

  /** Takes an answer's messages out of the beliefs, and puts in those that suit what is left. */
  private void refine(int answer, JudgeModel.Fit evidence) {
    int first = log.first(answer);
    int second = log.second(answer);
    send(first, MESSAGE_LENGTH * answer, 0, 0);
    send(second, MESSAGE_LENGTH * answer + 2, 0, 0);
    double firstMean = mean(first);
    double secondMean = mean(second);
    double firstVariance = variance(first);
    double secondVariance = variance(second);
    double lead = secondMean - firstMean + judge.bias();
    double weight = log.weight(answer);
    int sign = log.sign(answer);
    double total =
        firstVariance
            + secondVariance
            + judge.noise() * judge.noise() * (sign == 0 ? TIE_VARIANCE_FACTOR : 1);
    // The first two derivatives of the answer's log-likelihood by the lead, the second negated.
    double slope;
    double curvature;
    if (sign == 0) {
      slope = -lead / total;
      curvature = 1 / total;
    } else {
      double spread = Math.sqrt(total);
      double t = -sign * lead / spread;
      double ratio = judge.slope(t) / judge.chanceOfFirst(t);
      slope = -sign * ratio / spread;
      // An answer that may be a lapse would add doubt, which a message cannot do safely.
      curvature = Math.max(0, ratio * (ratio + t)) / total;
      evidence.add(lead / spread, spread, sign < 0, weight);
    }
    double firstScale = weight / (1 - firstVariance * curvature);
    double secondScale = weight / (1 - secondVariance * curvature);
    send(
        first,
        MESSAGE_LENGTH * answer,
        firstScale * curvature,
        firstScale * (firstMean * curvature - slope));
    send(
        second,
        MESSAGE_LENGTH * answer + 2,
        secondScale * curvature,
        secondScale * (secondMean * curvature + slope));
  }

  private void send(int item, int slot, double newPrecision, double newShift) {
    precision[item] = Math.max(0, precision[item] + newPrecision - messages[slot]);
    shift[item] += newShift - messages[slot + 1];
    messages[slot] = newPrecision;
    messages[slot + 1] = newShift;
  }

  /** One step of Fisher scoring, on how well the prediction agrees with what the answers say. */
  private void refineTrust() {
    double z = 0.5 * StrictMath.log((1 + trust) / (1 - trust));
    double residual = 1 - trust * trust;
    double score = 0;
    double information = 0;
    for (int item = 0; item < size(); item++) {
      if (!Double.isNaN(predicted[item]) && precision[item] > 0) {
        double damping = 1 / (1 + residual * precision[item]);
        double inverseVariance = precision[item] * damping;
        double surprise = (shift[item] - precision[item] * trust * predicted[item]) * damping;
        score += surprise * predicted[item] - trust * (surprise * surprise - inverseVariance);
        information +=
            inverseVariance
                * (predicted[item] * predicted[item] + 2 * trust * trust * inverseVariance);
      }
    }
    double prior = 1 / (Z_SPREAD * Z_SPREAD);
    double step =
        (score * residual - prior * (z - PRIOR_Z)) / (information * residual * residual + prior);
    trust = StrictMath.tanh(z + Math.max(-MAX_Z_STEP, Math.min(MAX_Z_STEP, step)));
  }
}

package org.lasort.internal.core.model.dirty;

import java.util.Arrays;

/**
 * The probability of each of the predictor's three answers in each true state of a pair, fitted to
 * weighted counts. A <em>state</em> is the true order of the pair and the number of its items that
 * are bad. That can describe a predictor that abstains, favours the first item, or is reversed.
 */
public final class ConfusionMatrix {
  // An answer is the sign of a dirty comparison, plus one.
  static final int LESS = 0;
  public static final int ABSTAINS = 1;
  static final int GREATER = 2;
  private static final int ANSWERS = 3;

  // A state is the sum of the true order and of GOOD or BAD for each of the two items.
  static final int FIRST_IS_LESS = 0;
  static final int FIRST_IS_GREATER = 1;
  public static final int GOOD = 0;
  public static final int BAD = 2;
  private static final int STATES = 3 * BAD;

  /** No answer is ever impossible, so a predictor that starts to err is noticed. */
  private static final double MIN_PROBABILITY = 0.001;

  // The pseudo-counts that a state borrows from all states pooled, and at most from its mirror
  // image (the pair swapped). Larger values changed the clean comparisons by under 1%.
  private static final double POOLED_WEIGHT = 8;
  private static final double MAX_MIRROR_WEIGHT = 30;

  /**
   * Pseudo-counts of the three answers when the first item is less, and then when it is greater.
   * They assume a mostly correct predictor, but weakly. They regain influence as the real counts
   * decay, which is why a useless predictor is still tried now and then.
   */
  private static final double[] PRIOR_COUNTS = {2, 0.1, 0.3, 0.3, 0.1, 2};

  private final double[] counts = new double[STATES * ANSWERS];
  private final double[] probabilities = new double[counts.length];
  private final double[] kindSignals = new double[2];
  private final double[] orderSignals = new double[STATES / BAD];

  double probability(int answer, int state) {
    return probabilities[state * ANSWERS + answer];
  }

  /** Averages over the kind of the second item, which {@code state} must give as good. */
  double probability(int answer, int state, double pBad) {
    double ifGood = probability(answer, state);
    return ifGood + pBad * (probability(answer, state + BAD) - ifGood);
  }

  /**
   * How informative an answer is about the order, from 0 to 1, if one item is of the given kind and
   * the other is bad with probability {@code pBad}.
   */
  public double orderSignal(int kind, double pBad) {
    double ifGood = orderSignals[kind / BAD];
    return ifGood + pBad * (orderSignals[kind / BAD + 1] - ifGood);
  }

  /** How informative an answer is about one item's kind, from 0 to 1, given the other's kind. */
  public double kindSignal(int kind) {
    return kindSignals[kind / BAD];
  }

  /** Whether an answer about two good items suggests that the first is the greater. */
  public boolean suggestsGreater(int answer) {
    return probability(answer, FIRST_IS_GREATER) > probability(answer, FIRST_IS_LESS);
  }

  /** Half the triangular discrimination of two states. For an error rate e, it is (1-2e)^2. */
  private double divergence(int one, int other) {
    double sum = 0;
    for (int answer = 0; answer < ANSWERS; answer++) {
      double difference = probability(answer, one) - probability(answer, other);
      sum += difference * difference / (probability(answer, one) + probability(answer, other));
    }
    return sum / 2;
  }

  /** Counts an answer, weighted by the probability that it came from this state. */
  void count(int answer, int state, double weight) {
    counts[state * ANSWERS + answer] += weight;
  }

  /**
   * Multiplies the counts by {@code decay}, and refits the probabilities. Each state is shrunk
   * towards its mirror image, and that towards the pooled counts, so rare states are estimated too.
   */
  void fit(double decay) {
    double[] pooled = PRIOR_COUNTS.clone();
    for (int cell = 0; cell < counts.length; cell++) {
      counts[cell] *= decay;
      pooled[cell % pooled.length] += counts[cell];
    }
    for (int state = 0; state < STATES; state++) {
      double[] row = prior(state, pooled);
      for (int answer = 0; answer < ANSWERS; answer++) {
        row[answer] += counts[(state ^ FIRST_IS_GREATER) * ANSWERS + GREATER - answer];
      }
      scaleTo(Math.min(MAX_MIRROR_WEIGHT, sum(row)), row);
      for (int answer = 0; answer < ANSWERS; answer++) {
        row[answer] += counts[state * ANSWERS + answer];
      }
      scaleTo(1 - ANSWERS * MIN_PROBABILITY, row);
      for (int answer = 0; answer < ANSWERS; answer++) {
        probabilities[state * ANSWERS + answer] = MIN_PROBABILITY + row[answer];
      }
    }
    Arrays.setAll(orderSignals, k -> divergence(k * BAD, k * BAD + FIRST_IS_GREATER));
    for (int kind = GOOD; kind <= BAD; kind += BAD) {
      int greater = kind + FIRST_IS_GREATER;
      kindSignals[kind / BAD] =
          (divergence(kind, kind + BAD) + divergence(greater, greater + BAD)) / 2;
    }
  }

  /**
   * The prior row of a state. It takes the pooled odds of each answer, squared for two good items
   * and to the power 1/8 for two bad ones. At first only this distinguishes the kinds, and it makes
   * "bad" the kind with more errors.
   */
  private static double[] prior(int state, double[] pooled) {
    int truth = state & FIRST_IS_GREATER;
    double[] row = new double[ANSWERS];
    for (int answer = 0; answer < ANSWERS; answer++) {
      double here = pooled[truth * ANSWERS + answer];
      double opposite = pooled[(truth ^ FIRST_IS_GREATER) * ANSWERS + answer];
      double ratio = here / opposite;
      double odds =
          switch (state - truth) {
            case GOOD -> ratio * ratio;
            case BAD -> ratio;
            default -> Math.sqrt(Math.sqrt(Math.sqrt(ratio)));
          };
      row[answer] = (here + opposite) * odds / (1 + odds);
    }
    scaleTo(POOLED_WEIGHT, row);
    return row;
  }

  private static void scaleTo(double total, double[] row) {
    double factor = total / sum(row);
    for (int answer = 0; answer < ANSWERS; answer++) {
      row[answer] *= factor;
    }
  }

  private static double sum(double[] row) {
    return row[LESS] + row[ABSTAINS] + row[GREATER];
  }
}

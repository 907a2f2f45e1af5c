package org.lasort.internal.core.model.multi;

import java.util.Arrays;

/** Chooses the initial {@link Combination}, by trusting the columns that agree with the others. */
public final class ConsensusWeights {
  /** This many evenly spaced items are enough to measure agreement. */
  private static final int SAMPLE_SIZE = 512;

  /** Each iteration measures the distances from the weighted mean of the one before. */
  private static final int ITERATIONS = 2;

  /** A weight falls with this power of the mean distance. It is steep, as columns share errors. */
  private static final double DISTANCE_EXPONENT = 4;

  /** A column with under this fraction of the greatest weight would only add noise. */
  private static final double MIN_WEIGHT = 0.3;

  /** A missing or unconfirmed prediction counts as random: this fraction of n from the others. */
  private static final double UNKNOWN_DISTANCE = 0.25;

  private ConsensusWeights() {}

  public static Combination of(CommonScale columns) {
    double[] weights = new double[columns.count()];
    Arrays.fill(weights, 1);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] logDistances = logDistances(columns, weights);
      double min = Arrays.stream(logDistances).min().orElseThrow();
      Arrays.setAll(
          weights, column -> StrictMath.exp(DISTANCE_EXPONENT * (min - logDistances[column])));
    }
    Arrays.setAll(weights, column -> weights[column] < MIN_WEIGHT ? 0 : weights[column]);
    return new Combination(weights, /* median= */ false);
  }

  /** For each column, the mean logarithm of its distance from the others' weighted mean. */
  private static double[] logDistances(CommonScale columns, double[] weights) {
    int n = columns.items();
    int items = Math.min(n, SAMPLE_SIZE);
    double[] sums = new double[weights.length];
    for (int k = 0; k < items; k++) {
      int item = (int) ((long) k * n / items);
      double sum = 0;
      double total = 0;
      for (int column = 0; column < weights.length; column++) {
        if (!Double.isNaN(columns.place(column, item))) {
          sum += weights[column] * columns.place(column, item);
          total += weights[column];
        }
      }
      for (int column = 0; column < weights.length; column++) {
        double place = columns.place(column, item);
        double others = (sum - weights[column] * place) / (total - weights[column]);
        double distance =
            Double.isFinite(others) ? Math.min(n, Math.abs(place - others)) : n * UNKNOWN_DISTANCE;
        sums[column] += StrictMath.log(1 + distance) / items;
      }
    }
    return sums;
  }
}

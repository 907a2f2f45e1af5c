package org.lasort.internal.core.model.multi;

import java.util.Arrays;

/** The first guess at a {@link Combination}: a column that agrees with the others is trusted. */
public final class Agreement {
  /** So many items show it well enough. */
  private static final int MOST_ITEMS = 512;

  /** The weights are worked out again so many times, each against the last ones' mean. */
  private static final int ROUNDS = 2;

  /** A weight falls with this power of the typical distance. It is steep, as errors are shared. */
  private static final double STEEPNESS = 4;

  /** Less than this part of the greatest weight would only add noise. */
  private static final double LEAST_WEIGHT = 0.3;

  private Agreement() {}

  /** The combination to start with. */
  public static Combination of(CommonScale columns) {
    double[] weights = new double[columns.count()];
    Arrays.fill(weights, 1);
    for (int round = 0; round < ROUNDS; round++) {
      double[] logDistances = logDistances(columns, weights);
      double least = Arrays.stream(logDistances).min().orElseThrow();
      Arrays.setAll(weights, column -> StrictMath.exp(STEEPNESS * (least - logDistances[column])));
    }
    Arrays.setAll(weights, column -> weights[column] < LEAST_WEIGHT ? 0 : weights[column]);
    return new Combination(weights, /* median= */ false);
  }

  /** For each column, the mean logarithm of its distance from the others' weighted mean. */
  private static double[] logDistances(CommonScale columns, double[] weights) {
    int n = columns.items();
    int items = Math.min(n, MOST_ITEMS);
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
        // No prediction is as bad as a random one, and one that nothing confirms may be.
        double distance = Double.isFinite(others) ? Math.min(n, Math.abs(place - others)) : n / 4.0;
        sums[column] += StrictMath.log(1 + distance) / items;
      }
    }
    return sums;
  }
}

package org.lasort.internal.core.noisy;

import java.util.Arrays;

/** The standard normal distribution. Its results are the same on every JVM. */
final class Normal {
  private static final double SQRT_TWO_PI = StrictMath.sqrt(2 * Math.PI);

  /** Beyond this many standard deviations, the tail counts as empty. */
  private static final double RANGE = 8;

  private static final int STEPS_PER_UNIT = 64;

  /** The density and the distribution function at steps from -RANGE to RANGE, to interpolate in. */
  private static final double[] DENSITY = new double[(int) (2 * RANGE * STEPS_PER_UNIT) + 2];

  private static final double[] CDF = new double[DENSITY.length];

  static {
    // Simpson's rule, from the tail inwards, so that small values keep their relative precision.
    for (int step = 0; step < DENSITY.length; step++) {
      double x = (double) step / STEPS_PER_UNIT - RANGE;
      DENSITY[step] = exactDensity(x);
      CDF[step] =
          step == 0
              ? DENSITY[0] / RANGE
              : CDF[step - 1]
                  + (DENSITY[step - 1] + 4 * exactDensity(x - 0.5 / STEPS_PER_UNIT) + DENSITY[step])
                      / (6 * STEPS_PER_UNIT);
    }
  }

  private Normal() {}

  private static double exactDensity(double x) {
    return StrictMath.exp(-x * x / 2) / SQRT_TWO_PI;
  }

  static double density(double x) {
    return interpolate(DENSITY, x);
  }

  static double cdf(double x) {
    return Math.min(1, interpolate(CDF, x));
  }

  /** The inverse of {@link #cdf}. */
  static double quantile(double probability) {
    int found = Arrays.binarySearch(CDF, Math.min(probability, 1 - probability));
    int step = Math.max(0, found < 0 ? -found - 2 : found);
    double fraction =
        (Math.min(probability, 1 - probability) - CDF[step]) / (CDF[step + 1] - CDF[step]);
    double lower = (step + fraction) / STEPS_PER_UNIT - RANGE;
    return probability <= 0.5 ? lower : -lower;
  }

  private static double interpolate(double[] table, double x) {
    double position = (Math.max(-RANGE, Math.min(RANGE, x)) + RANGE) * STEPS_PER_UNIT;
    int step = (int) position;
    return table[step] + (position - step) * (table[step + 1] - table[step]);
  }
}

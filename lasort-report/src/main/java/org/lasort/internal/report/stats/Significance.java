package org.lasort.internal.report.stats;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;

/** Tests whether time ratios differ between two runs by more than the noise between forks. */
public final class Significance {
  private Significance() {}

  /**
   * Returns the one-sided p-value of the difference between two ratios, which must have intervals.
   *
   * <p>It uses Student's t-test, or Welch's if that gives the larger variance. A benchmark group
   * stops early when its first forks agree, which may be by chance, so the small variance of a few
   * forks is not trusted on its own.
   */
  public static double pValue(TimeRatio a, TimeRatio b) {
    double difference = Math.abs(Math.log(a.ratio() / b.ratio()));
    double varianceA = a.standardError() * a.standardError();
    double varianceB = b.standardError() * b.standardError();
    int dfA = a.degreesOfFreedom();
    int dfB = b.degreesOfFreedom();
    double df = dfA + dfB;
    double pooled = (varianceA * a.forks() * dfA + varianceB * b.forks() * dfB) / df;
    double variance = pooled * (1.0 / a.forks() + 1.0 / b.forks());
    if (a.forks() != b.forks() && varianceA + varianceB > variance) {
      variance = varianceA + varianceB;
      df = variance * variance / (varianceA * varianceA / dfA + varianceB * varianceB / dfB);
    }
    if (variance == 0) {
      return difference == 0 ? 1 : 0;
    }
    return new TDistribution(null, df).cumulativeProbability(-difference / Math.sqrt(variance));
  }

  /**
   * Applies the Holm-Bonferroni correction, which keeps the chance of any false positive among many
   * tests below {@code alpha}.
   *
   * @return the largest of the p-values that is significant, or -1 if none is
   */
  public static double holmThreshold(double[] pValues, double alpha) {
    double[] sorted = Arrays.stream(pValues).sorted().toArray();
    int significant = 0;
    while (significant < sorted.length
        && sorted[significant] * (sorted.length - significant) <= alpha) {
      significant++;
    }
    return significant == 0 ? -1 : sorted[significant - 1];
  }
}

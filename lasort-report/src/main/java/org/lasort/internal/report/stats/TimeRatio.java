package org.lasort.internal.report.stats;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * One time divided by another, with a 95% confidence interval. Each fork counts as one measurement,
 * because every JVM has a bias of its own that more iterations do not average out.
 *
 * @param ratio the geometric mean of the forks' ratios
 * @param standardError the standard error of the ratio's logarithm; NaN for fewer than two forks
 * @param degreesOfFreedom the degrees of freedom of that error
 * @param forks how many pairs of forks were measured
 */
public record TimeRatio(double ratio, double standardError, int degreesOfFreedom, int forks) {
  /** A two-sided 95% interval leaves 2.5% above its upper end. */
  private static final double UPPER_QUANTILE = 0.975;

  /** Student's t by degrees of freedom. It is slow to find, and a report needs few of them. */
  private static final Map<Integer, Double> T_CACHE = new ConcurrentHashMap<>();

  /** Divides two sorters' times fork by fork. Both sorters must have run in the same forks. */
  public static TimeRatio of(List<Double> forkNs, List<Double> otherForkNs) {
    int forks = forkNs.size();
    if (forks != otherForkNs.size()) {
      throw new IllegalArgumentException(
          forks + " forks cannot be paired with " + otherForkNs.size());
    }
    Sample logs =
        Sample.of(
            IntStream.range(0, forks)
                .mapToDouble(i -> Math.log(forkNs.get(i) / otherForkNs.get(i))));
    return new TimeRatio(
        Math.exp(logs.mean()), logs.deviation() / Math.sqrt(forks), forks - 1, forks);
  }

  /** Returns the geometric mean and interval of the fork times themselves, as their ratio to 1. */
  public static TimeRatio of(List<Double> forkNs) {
    return of(forkNs, Collections.nCopies(forkNs.size(), 1.0));
  }

  /** Returns a ratio with no interval, for times that were not measured in the same forks. */
  public static TimeRatio unpaired(double ratio) {
    return new TimeRatio(ratio, Double.NaN, 0, 0);
  }

  /** Combines the ratios of separate benchmark groups, with Satterthwaite's degrees of freedom. */
  public static TimeRatio geometricMean(List<TimeRatio> ratios) {
    double mean = GeometricSummary.of(ratios, TimeRatio::ratio).mean();
    if (ratios.isEmpty() || !ratios.stream().allMatch(TimeRatio::hasInterval)) {
      return unpaired(mean);
    }
    double variance = 0;
    double denominator = 0;
    int forks = 0;
    for (TimeRatio part : ratios) {
      variance += Math.pow(part.standardError, 2);
      denominator += Math.pow(part.standardError, 4) / part.degreesOfFreedom;
      forks += part.forks;
    }
    int degreesOfFreedom = (int) Math.max(1, Math.round(variance * variance / denominator));
    return new TimeRatio(mean, Math.sqrt(variance) / ratios.size(), degreesOfFreedom, forks);
  }

  /** Whether there are at least two forks. Without an interval, the methods below return NaN. */
  public boolean hasInterval() {
    return forks > 1;
  }

  /** Returns the lower end of the interval. */
  public double low() {
    return ratio / (1 + precision());
  }

  /** Returns the upper end of the interval. */
  public double high() {
    return ratio * (1 + precision());
  }

  /** Returns the distance from the ratio to the upper end of the interval. */
  public double margin() {
    return high() - ratio;
  }

  /** Returns the margin as a fraction of the ratio, by Student's t on the logarithms. */
  public double precision() {
    if (!hasInterval()) {
      return Double.NaN;
    }
    double t =
        T_CACHE.computeIfAbsent(
            degreesOfFreedom,
            df -> new TDistribution(null, df).inverseCumulativeProbability(UPPER_QUANTILE));
    return Math.expm1(t * standardError);
  }
}

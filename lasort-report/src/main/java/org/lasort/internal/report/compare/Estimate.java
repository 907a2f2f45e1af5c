package org.lasort.internal.report.compare;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.Sample;

/**
 * A figure and how well it is known.
 *
 * @param value the figure
 * @param error half of its confidence interval; NaN if there is none
 */
record Estimate(double value, double error) {
  /** Strict, since a run has many counts and each is judged by itself. */
  private static final double CONFIDENCE = 0.999;

  /** The mean, with Student's interval. One measurement has none. */
  static Estimate of(double[] measurements) {
    Sample sample = Sample.of(Arrays.stream(measurements));
    if (measurements.length < 2) {
      return new Estimate(sample.mean(), Double.NaN);
    }
    double t =
        new TDistribution(null, measurements.length - 1)
            .inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    return new Estimate(sample.mean(), t * sample.deviation() / Math.sqrt(measurements.length));
  }

  static Estimate of(Timing timing) {
    return new Estimate(timing.ns(), timing.marginNs());
  }

  /** A change must pass the threshold, a percentage of the old figure, with the intervals apart. */
  Outcome since(Estimate old, double threshold) {
    double gap = Math.abs(value - old.value);
    if (100 * gap <= threshold * old.value) {
      return Outcome.SAME;
    }
    // False if either interval is missing, since it is NaN.
    if (gap > error + old.error) {
      return value > old.value ? Outcome.WORSE : Outcome.BETTER;
    }
    return Outcome.UNCLEAR;
  }
}

package org.lasort.internal.report.compare;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.lasort.internal.report.stats.Sample;

/**
 * A measured figure and its uncertainty.
 *
 * @param value the figure
 * @param margin the half-width of its confidence interval, or NaN if it has none
 */
record Estimate(double value, double margin) {
  /** The confidence is high because a run has many counts, and each is judged by itself. */
  private static final double CONFIDENCE = 0.999;

  /** Returns the mean of some counts with Student's interval. A single count has no interval. */
  static Estimate mean(long[] counts) {
    Sample sample = Sample.of(Arrays.stream(counts).asDoubleStream());
    if (counts.length < 2) {
      return new Estimate(sample.mean(), Double.NaN);
    }
    double t =
        new TDistribution(null, counts.length - 1)
            .inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    return new Estimate(sample.mean(), t * sample.deviation() / Math.sqrt(counts.length));
  }

  /** A figure has changed if it moved by more than the threshold and the intervals are apart. */
  Outcome changeFrom(Estimate old, double thresholdPercent) {
    double gap = Math.abs(value - old.value);
    if (100 * gap <= thresholdPercent * old.value) {
      return Outcome.SAME;
    }
    // A missing margin is NaN, which makes the change unclear.
    return gap > margin + old.margin ? Outcome.ofRise(value > old.value) : Outcome.UNCLEAR;
  }
}

package org.lasort.internal.report.chart;

import java.util.stream.DoubleStream;

/**
 * An axis.
 *
 * @param label what it measures, with the unit
 * @param log whether it is logarithmic in print, and at first on the page
 */
public record Axis(String label, boolean log) {
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  public static Axis logarithmic(String label) {
    return new Axis(label, true);
  }

  /** Logarithmic if a linear axis would crowd half of the values into its first eighth. */
  public static Axis fitting(String label, DoubleStream values) {
    double[] sorted = values.distinct().sorted().toArray();
    int last = sorted.length - 1;
    return new Axis(label, last > 0 && sorted[0] > 0 && 8 * sorted[last / 2] <= sorted[last]);
  }
}

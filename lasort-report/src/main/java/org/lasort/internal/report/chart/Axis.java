package org.lasort.internal.report.chart;

import java.util.stream.DoubleStream;

/**
 * An axis of a chart.
 *
 * @param label what it measures, with the unit
 * @param log whether it is logarithmic; on the page, the reader can change that
 */
public record Axis(String label, boolean log) {
  /** A linear axis is too crowded if half of the values lie below 1/8 of the largest. */
  private static final int MAX_TO_MEDIAN_FOR_LOG = 8;

  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  public static Axis logarithmic(String label) {
    return new Axis(label, true);
  }

  /** Returns a logarithmic axis if all values are positive and would crowd a linear one. */
  public static Axis suitableFor(String label, DoubleStream values) {
    double[] sorted = values.distinct().sorted().toArray();
    int last = sorted.length - 1;
    return new Axis(
        label,
        last > 0 && sorted[0] > 0 && MAX_TO_MEDIAN_FOR_LOG * sorted[last / 2] <= sorted[last]);
  }
}

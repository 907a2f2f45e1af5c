package org.lasort.internal.report.stats;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean and spread of repeated measurements.
 *
 * @param mean their mean; NaN if there were none
 * @param deviation their sample standard deviation; NaN for fewer than two
 */
public record Sample(double mean, double deviation) {
  public static Sample of(DoubleStream measurements) {
    double[] values = measurements.toArray();
    double deviation = values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
    return new Sample(StatUtils.mean(values), deviation);
  }
}

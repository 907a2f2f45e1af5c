package org.lasort.internal.report.stats;

import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The geometric mean and the range of some positive values. It suits ratios, since the geometric
 * mean does not depend on which side is the numerator. With no values, each figure is NaN.
 */
public record GeometricSummary(int count, double mean, double min, double max) {
  /** Summarises a value of each item. Values that are not positive and finite are left out. */
  public static <T> GeometricSummary of(Collection<T> items, ToDoubleFunction<T> value) {
    double[] values =
        items.stream().mapToDouble(value).filter(x -> x > 0 && Double.isFinite(x)).toArray();
    return new GeometricSummary(
        values.length,
        StatUtils.geometricMean(values),
        StatUtils.min(values),
        StatUtils.max(values));
  }
}

package org.lasort.internal.report.stats;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Several ratios in brief. With none, each figure is NaN.
 *
 * @param size how many ratios were known
 * @param mean their geometric mean, which does not depend on which side is the numerator
 * @param least the least of them
 * @param most the greatest of them
 */
public record Ratios(int size, double mean, double least, double most) {
  /** Leaves out what is no ratio of two positive figures: NaN, zero and infinity. */
  public static Ratios of(DoubleStream ratios) {
    double[] known = ratios.filter(ratio -> ratio > 0 && Double.isFinite(ratio)).toArray();
    return new Ratios(
        known.length, StatUtils.geometricMean(known), StatUtils.min(known), StatUtils.max(known));
  }

  public boolean known() {
    return size > 0;
  }
}

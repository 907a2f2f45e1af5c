package org.lasort.internal.core.model.multi;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Combines the columns of a {@link CommonScale} into one prediction: their weighted mean, which
 * averages out noise, or their weighted median, which resists outliers. Columns of weight 0 are
 * used only for an item that is missing from all the others.
 */
public final class Combination {
  private final double[] weights;
  private final boolean median;

  /** The columns with a positive weight. */
  private final int[] used;

  Combination(double[] weights, boolean median) {
    this.weights = weights;
    this.median = median;
    used = IntStream.range(0, weights.length).filter(column -> weights[column] > 0).toArray();
  }

  static Combination equal(int columns) {
    double[] weights = new double[columns];
    Arrays.fill(weights, 1);
    return new Combination(weights, /* median= */ false);
  }

  static Combination only(int column, int columns) {
    return new Combination(new double[columns], /* median= */ false).with(column, 1);
  }

  Combination with(int column, double weight) {
    double[] changed = weights.clone();
    changed[column] = weight;
    return new Combination(changed, median);
  }

  /** Switches between the mean and the median. */
  Combination toggleMedian() {
    return new Combination(weights, !median);
  }

  double weight(int column) {
    return weights[column];
  }

  double maxWeight() {
    return Arrays.stream(weights).max().orElseThrow();
  }

  boolean isMedian() {
    return median;
  }

  int columnsUsed() {
    return used.length;
  }

  /** Each column's share of the weight. */
  public double[] shares() {
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** Each item's predicted place, or NaN if no column has one. */
  public double[] scores(CommonScale columns) {
    double[] scores = new double[columns.items()];
    Arrays.setAll(scores, item -> score(columns, item));
    return scores;
  }

  double score(CommonScale columns, int item) {
    double sum = 0;
    double total = 0;
    for (int column : used) {
      double place = columns.place(column, item);
      if (!Double.isNaN(place)) {
        sum += weights[column] * place;
        total += weights[column];
      }
    }
    if (total == 0) {
      return meanOfAll(columns, item);
    }
    return median ? medianOf(columns, item, sum / total, total) : sum / total;
  }

  private double meanOfAll(CommonScale columns, int item) {
    double sum = 0;
    int known = 0;
    for (int column = 0; column < weights.length; column++) {
      double place = columns.place(column, item);
      if (!Double.isNaN(place)) {
        sum += place;
        known++;
      }
    }
    return sum / known;
  }

  /** The weighted median. If a whole interval qualifies, takes its point nearest to the mean. */
  private double medianOf(CommonScale columns, int item, double mean, double total) {
    double lowMedian = Double.POSITIVE_INFINITY;
    double highMedian = Double.NEGATIVE_INFINITY;
    for (int column : used) {
      double place = columns.place(column, item);
      double below = 0;
      double above = 0;
      for (int other : used) {
        below += columns.place(other, item) < place ? weights[other] : 0;
        above += columns.place(other, item) > place ? weights[other] : 0;
      }
      if (!Double.isNaN(place) && 2 * Math.max(below, above) <= total) {
        lowMedian = Math.min(lowMedian, place);
        highMedian = Math.max(highMedian, place);
      }
    }
    return lowMedian <= highMedian ? Math.max(lowMedian, Math.min(highMedian, mean)) : mean;
  }
}

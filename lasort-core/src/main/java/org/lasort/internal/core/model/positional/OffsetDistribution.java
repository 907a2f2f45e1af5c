package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;

/**
 * An {@link OffsetExpert}'s forecast: a histogram of offsets, plus uniform outliers.
 *
 * @param outlierWeight the outliers' weight per rank, where all offsets together weigh 1
 * @param histogram the source of {@code offsets}, used only by {@link #train}
 * @param outlierRate the source of {@code outlierWeight}, used only by {@link #train}
 */
record OffsetDistribution(
    InsertionQuery query,
    OffsetScale scale,
    OffsetCdf offsets,
    double outlierWeight,
    double gapFraction,
    OffsetHistogram histogram,
    RunningMean outlierRate)
    implements Forecast {
  /** Returned instead of a median if the ranks are about equally likely, so bisection is best. */
  private static final double FLAT = Double.POSITIVE_INFINITY;

  /** A range is flat if the histogram adds less than this fraction to its outlier weight. */
  private static final double FLAT_TOLERANCE = 0.05;

  /** Keeps an end of the range that lies on a bucket's edge out of the neighbouring bucket. */
  private static final double EDGE_MARGIN = 0.001;

  @Override
  public double probability(int rank) {
    assert query.low() <= rank && rank <= query.high();
    return weight(rank, rank) / weight(query.low(), query.high());
  }

  @Override
  public Medians medians() {
    return new CachedMedians(this);
  }

  /**
   * The offset that halves the weight of the ranks {@code low..high}, or {@link #FLAT}. The best
   * pivot is the nearest key, whose rank is {@code floor(scale.rank(offset) - gapFraction / 2)}.
   * {@link CachedMedians} computes that quickly.
   */
  double medianOffset(int low, int high) {
    // The item is less than key high, so only the gap part of that rank is still possible.
    double end = high + gapFraction;
    double lower = cumulative(low);
    double upper = cumulative(end);
    int bucket = Buckets.of(scale.offset(low + EDGE_MARGIN));
    int last = Buckets.of(scale.offset(end - EDGE_MARGIN));
    if (bucket == last || upper - lower < (1 + FLAT_TOLERANCE) * outlierWeight * (end - low)) {
      return FLAT;
    }
    double half = (lower + upper) / 2;
    for (int span = last + 1 - bucket; span > 1; span -= span / 2) {
      bucket += cumulativeBefore(bucket + span / 2) <= half ? span / 2 : 0;
    }
    double start = cumulativeBefore(bucket);
    double part = (half - start) / (cumulativeBefore(bucket + 1) - start);
    return Buckets.edge(bucket) + part / Buckets.inverseWidth(bucket);
  }

  /** One EM step: splits the item between the histogram and the outliers by their likelihoods. */
  @Override
  public void train(int rank, double probability) {
    double offset = scale.offset(rank + 0.5);
    int bucket = Buckets.of(offset);
    double outlierDensity = outlierWeight * scale.ranksPerOffset(offset);
    double outlierPart = outlierDensity / (outlierDensity + offsets.density(bucket));
    outlierRate.add(outlierRate.get() + probability * (outlierPart - outlierRate.get()));
    histogram.add(bucket, probability * (1 - outlierPart));
  }

  /** The fraction of the histogram that lies within the query's range of ranks. */
  double massInRange() {
    return offsets.cumulative(scale.offset(query.high() + 1.0))
        - offsets.cumulative(scale.offset(query.low()));
  }

  @Override
  public double cumulative(double point) {
    return offsets.cumulative(scale.offset(point)) + outlierWeight * point;
  }

  private double cumulativeBefore(int bucket) {
    return offsets.cumulativeBefore(bucket) + outlierWeight * scale.rank(Buckets.edge(bucket));
  }
}

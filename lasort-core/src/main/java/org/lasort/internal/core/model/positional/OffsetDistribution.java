package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;

/**
 * What an {@link OffsetExpert} predicts for one item.
 *
 * @param outlierWeight what outliers add to each rank, where the offsets weigh 1 in all
 * @param gapShare the part of a rank that stands for its gap
 * @param histogram what the offsets came from; only {@link #teach} touches it
 * @param outlierShare likewise for the outliers
 */
record OffsetDistribution(
    Arrival arrival,
    OffsetScale scale,
    OffsetCdf offsets,
    double outlierWeight,
    double gapShare,
    OffsetHistogram histogram,
    RunningMean outlierShare)
    implements Forecast {
  /** In place of a median: the open ranks are about equally likely, so bisection is best. */
  private static final double FLAT = Double.POSITIVE_INFINITY;

  /** Ranks count as flat when the histogram adds less than this share to the outliers. */
  private static final double NEGLIGIBLE = 0.05;

  /** Looking this far inside keeps a point on an edge out of the bucket beyond it. */
  private static final double INSIDE = 0.001;

  @Override
  public double probability(int rank) {
    assert arrival.low() <= rank && rank <= arrival.high();
    return weight(rank, rank) / weight(arrival.low(), arrival.high());
  }

  @Override
  public Medians medians() {
    return new CachedMedians(this);
  }

  /**
   * The offset that halves the weight of the ranks {@code low..high}, or {@link #FLAT}. The best
   * pivot is the key nearest to it: the rank {@code scale.rank(offset) - gapShare / 2}, rounded
   * down. {@link CachedMedians} does no more than work that out quickly.
   */
  double medianOffset(int low, int high) {
    // The item is known to be less than the key of the last rank, so only that rank's gap is open.
    double end = high + gapShare;
    double lower = below(low);
    double upper = below(end);
    int bucket = Buckets.of(scale.offset(low + INSIDE));
    int last = Buckets.of(scale.offset(end - INSIDE));
    if (bucket == last || upper - lower < (1 + NEGLIGIBLE) * outlierWeight * (end - low)) {
      return FLAT;
    }
    double half = (lower + upper) / 2;
    for (int span = last + 1 - bucket; span > 1; span -= span / 2) {
      bucket += belowBucket(bucket + span / 2) <= half ? span / 2 : 0;
    }
    double start = belowBucket(bucket);
    double part = (half - start) / (belowBucket(bucket + 1) - start);
    return Buckets.edge(bucket) + part / Buckets.inverseWidth(bucket);
  }

  /** The item is split between the histogram and the outliers by how well each explains it. */
  @Override
  public void teach(int rank, double chance) {
    double offset = scale.offset(rank + 0.5);
    int bucket = Buckets.of(offset);
    double outlierDensity = outlierWeight * scale.ranksPerOffset(offset);
    double outlierPart = outlierDensity / (outlierDensity + offsets.density(bucket));
    outlierShare.add(outlierShare.get() + chance * (outlierPart - outlierShare.get()));
    histogram.add(bucket, chance * (1 - outlierPart));
  }

  /** The share of the histogram that the arrival's bounds leave open. */
  double openShare() {
    return offsets.below(scale.offset(arrival.high() + 1.0))
        - offsets.below(scale.offset(arrival.low()));
  }

  @Override
  public double below(double point) {
    return offsets.below(scale.offset(point)) + outlierWeight * point;
  }

  private double belowBucket(int bucket) {
    return offsets.belowBucket(bucket) + outlierWeight * scale.rank(Buckets.edge(bucket));
  }
}

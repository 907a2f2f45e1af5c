package org.lasort.internal.core.model.positional;

import java.util.Arrays;

/** Counts how often items landed at each offset, on top of a prior. */
final class OffsetHistogram {
  /**
   * The CDF is rebuilt when the number of items has grown by a quarter. It would change little in
   * between, and its medians can be cached for that long.
   */
  private static final int REFRESH_DIVISOR = 4;

  /** Counts are halved at this many items: they are precise enough by then, and errors change. */
  private static final int DECAY_THRESHOLD = 1024;

  private final double[] prior = new double[Buckets.COUNT];

  /** The counts include the prior. */
  private final double[] counts;

  private OffsetCdf cdf;
  private int items;
  private int nextUpdate = 1;

  OffsetHistogram(OffsetPrior offsetPrior, double distance) {
    Arrays.setAll(prior, bucket -> offsetPrior.weight() * offsetPrior.mass(bucket, distance));
    counts = prior.clone();
    cdf = new OffsetCdf(counts);
  }

  OffsetCdf cdf() {
    return cdf;
  }

  void add(int bucket, double weight) {
    counts[bucket] += weight;
    if (++items >= nextUpdate) {
      if (items >= DECAY_THRESHOLD) {
        items /= 2;
        Arrays.setAll(counts, each -> (counts[each] + prior[each]) / 2);
      }
      cdf = new OffsetCdf(counts);
      nextUpdate = items + 1 + items / REFRESH_DIVISOR;
    }
  }
}

package org.lasort.internal.core.model.positional;

/** An immutable snapshot of an {@link OffsetHistogram}, with a cache for its medians. */
final class OffsetCdf {
  private static final int[] NO_CACHE = {};

  /** For each bucket, the total probability of the buckets before it. */
  private final double[] cumulative = new double[Buckets.COUNT + 1];

  private int[] medianCache = NO_CACHE;

  OffsetCdf(double[] counts) {
    double sum = 0;
    for (int bucket = 0; bucket < Buckets.COUNT; bucket++) {
      sum += counts[bucket];
      cumulative[bucket + 1] = sum;
    }
    double norm = 1 / sum;
    for (int bucket = 1; bucket <= Buckets.COUNT; bucket++) {
      cumulative[bucket] *= norm;
    }
  }

  double cumulativeBefore(int bucket) {
    return cumulative[bucket];
  }

  double cumulative(double offset) {
    int bucket = Buckets.of(offset);
    return cumulative[bucket] + (offset - Buckets.edge(bucket)) * density(bucket);
  }

  /** The probability per unit of offset in a bucket. */
  double density(int bucket) {
    return (cumulative[bucket + 1] - cumulative[bucket]) * Buckets.inverseWidth(bucket);
  }

  /** The cache of {@link CachedMedians}, allocated lazily as most experts never guide a search. */
  int[] medianCache() {
    if (medianCache == NO_CACHE) {
      medianCache = new int[CachedMedians.UNCACHED + 1];
    }
    return medianCache;
  }
}

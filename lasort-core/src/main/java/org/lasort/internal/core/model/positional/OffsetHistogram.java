package org.lasort.internal.core.model.positional;

import java.util.Arrays;

/** How often items landed at each offset, on top of a prior. */
final class OffsetHistogram {
  /**
   * The probabilities are worked out again when the items have grown by one part in this many. They
   * change little in between, and their medians can be cached for that long.
   */
  private static final int GROWTH = 4;

  /** Counts are halved after this many items: by then they are exact enough, and errors change. */
  private static final int MEMORY = 1024;

  private final double[] prior = new double[Buckets.COUNT];

  /** With the prior included. */
  private final double[] counts;

  private OffsetCdf cdf;
  private int items;
  private int nextUpdate = 1;

  OffsetHistogram(Prior expected, double distance) {
    Arrays.setAll(prior, bucket -> expected.weight() * expected.mass(bucket, distance));
    counts = prior.clone();
    cdf = new OffsetCdf(counts);
  }

  OffsetCdf cdf() {
    return cdf;
  }

  /** Counts an item, or the part of it that is thought to belong here. */
  void add(int bucket, double part) {
    counts[bucket] += part;
    if (++items >= nextUpdate) {
      if (items >= MEMORY) {
        items /= 2;
        Arrays.setAll(counts, each -> (counts[each] + prior[each]) / 2);
      }
      cdf = new OffsetCdf(counts);
      nextUpdate = items + 1 + items / GROWTH;
    }
  }
}

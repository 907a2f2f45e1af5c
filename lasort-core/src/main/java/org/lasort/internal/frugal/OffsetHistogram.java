package org.lasort.internal.frugal;

/** How often items landed in each bucket of a {@link Ruler}, on top of a prior. */
final class OffsetHistogram {
  private static final int BUCKETS = 2 * Ruler.SIDE;

  /** The prior weighs as much as this many items. */
  private static final double PRIOR_WEIGHT = 24;

  /** Counts are halved when they add up to this, so that a change of habit is followed. */
  private static final int MEMORY = 2048;

  /** The sums are taken again when the counts have grown by one part in this many. */
  private static final int REFRESH = 8;

  private final double[] prior = new double[BUCKETS];
  private final double[] counts = new double[BUCKETS];
  private final double[] sums = new double[BUCKETS + 1];
  private int total;
  private int refreshAt;

  OffsetHistogram(Shape shape, double scale) {
    for (int bucket = 0; bucket < Ruler.SIDE; bucket++) {
      double weight = PRIOR_WEIGHT * shape.mass(bucket, scale);
      prior[Ruler.SIDE + bucket] = weight;
      prior[Ruler.SIDE - 1 - bucket] = weight;
    }
    refresh();
  }

  void add(double mark) {
    counts[(int) mark]++;
    if (++total >= refreshAt) {
      refresh();
    }
  }

  double massBelow(double mark) {
    int bucket = (int) mark;
    return sums[bucket] + (mark - bucket) * (sums[bucket + 1] - sums[bucket]);
  }

  /** The mark with so much mass below it. */
  double quantile(double mass) {
    int bucket = 0;
    for (int span = BUCKETS; span > 1; span -= span / 2) {
      bucket += sums[bucket + span / 2] <= mass ? span / 2 : 0;
    }
    return bucket + (mass - sums[bucket]) / (sums[bucket + 1] - sums[bucket]);
  }

  private void refresh() {
    if (total >= MEMORY) {
      total /= 2;
      for (int bucket = 0; bucket < BUCKETS; bucket++) {
        counts[bucket] /= 2;
      }
    }
    double sum = 0;
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      sum += prior[bucket] + counts[bucket];
      sums[bucket + 1] = sum;
    }
    refreshAt = total + 1 + total / REFRESH;
  }
}

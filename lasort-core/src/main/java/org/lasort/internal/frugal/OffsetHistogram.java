package org.lasort.internal.frugal;

import java.util.Arrays;

/**
 * How often items landed at each offset, on top of a prior. The probabilities follow the counts in
 * steps, and between two steps the histogram keeps the medians that searches have worked out.
 */
final class OffsetHistogram {
  /** A median that no search has worked out yet. */
  static final int UNKNOWN = Integer.MIN_VALUE;

  /** Stands for all paths of eight answers or more, which are too rare to keep a median for. */
  static final int PATHS = 256;

  /** The prior weighs as much as this many items. */
  private static final double PRIOR_WEIGHT = 24;

  /** Counts are halved after this many items, so that a change of habit is followed. */
  private static final int MEMORY = 4096;

  /** A step is taken when the items have grown by one part in this many. */
  private static final int STEP = 4;

  /** Medians by the path of answers that led to them, numbered as in a binary heap, in ticks. */
  final int[] medians = new int[PATHS + 1];

  private final float[] prior;
  private final float[] counts = new float[Buckets.COUNT];

  /** The probability of all the buckets before each. */
  private final double[] below = new double[Buckets.COUNT + 1];

  private int items;
  private int nextStep;

  OffsetHistogram(Prior expected, double scale) {
    prior = new float[Buckets.COUNT];
    for (int bucket = 0; bucket < Buckets.COUNT; bucket++) {
      prior[bucket] = (float) (PRIOR_WEIGHT * expected.mass(bucket, scale));
    }
    step();
  }

  /** Counts an item, or the part of it that is thought to belong here. */
  void add(int bucket, double part) {
    counts[bucket] += (float) part;
    if (++items >= nextStep) {
      step();
    }
  }

  double belowBucket(int bucket) {
    return below[bucket];
  }

  /** The probability of all lesser offsets. */
  double below(double offset) {
    int bucket = Buckets.of(offset);
    return below[bucket] + (offset - Buckets.edge(bucket)) * density(bucket);
  }

  /** The probability of each unit of offset in a bucket. */
  double density(int bucket) {
    return (below[bucket + 1] - below[bucket]) * Buckets.inverseWidth(bucket);
  }

  private void step() {
    if (items >= MEMORY) {
      items /= 2;
      for (int bucket = 0; bucket < Buckets.COUNT; bucket++) {
        // Cutting off tiny counts keeps slow subnormal numbers away.
        counts[bucket] = counts[bucket] < 1e-6f ? 0 : counts[bucket] / 2;
      }
    }
    double sum = 0;
    for (int bucket = 0; bucket < Buckets.COUNT; bucket++) {
      sum += counts[bucket] + prior[bucket];
      below[bucket + 1] = sum;
    }
    double norm = 1 / sum;
    for (int bucket = 1; bucket <= Buckets.COUNT; bucket++) {
      below[bucket] *= norm;
    }
    Arrays.fill(medians, UNKNOWN);
    nextStep = items + 1 + items / STEP;
  }
}

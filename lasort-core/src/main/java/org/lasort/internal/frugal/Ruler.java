package org.lasort.internal.frugal;

/**
 * Maps ranks to the buckets of an {@link OffsetHistogram}, and back. The whole part of a mark is
 * the bucket.
 *
 * <p>The ranks next to the origin have a bucket each. Further out, distances are measured against
 * the scale of the recent errors, so that what was learned at one scale holds at another. Beyond
 * the scale the buckets grow geometrically.
 */
final class Ruler {
  /** Buckets on each side of the origin: enough for any int. */
  static final int SIDE = 52;

  /** The distance at which the scale is put, once it is larger. */
  static final int SCALE_MARK = 8;

  /** So many ranks on each side are never stretched: runs and equal keys show up there. */
  private static final int EXACT = 2;

  /** Quarter octaves end at this distance, and whole octaves begin. */
  private static final int FAR = 64;

  private static final int FAR_BUCKET = 20;
  private static final double[] EDGES = new double[SIDE + 1];
  private static final double[] INVERSE_WIDTHS = new double[SIDE];
  private static final byte[] NEAR_BUCKETS = new byte[FAR];

  static {
    for (int bucket = 0; bucket < SIDE; bucket++) {
      long edge = (long) EDGES[bucket];
      long width = edge >= FAR ? edge : Math.max(1, Long.highestOneBit(edge) / 4);
      EDGES[bucket + 1] = (double) (edge + width);
      INVERSE_WIDTHS[bucket] = 1.0 / (double) width;
      for (long near = edge; near < Math.min(FAR, edge + width); near++) {
        NEAR_BUCKETS[(int) near] = (byte) bucket;
      }
    }
  }

  private int origin;
  private double stretch = 1;
  private double shrink = 1;

  /** Lays the ruler with its origin just below a rank. */
  void lay(int origin, double scale) {
    this.origin = origin;
    stretch = scale > SCALE_MARK ? (scale - EXACT) * (1.0 / (SCALE_MARK - EXACT)) : 1;
    shrink = 1 / stretch;
  }

  /** The distance from the origin at which a side's bucket begins, before any stretching. */
  static double edge(int bucket) {
    return EDGES[bucket];
  }

  double mark(double rank) {
    double offset = rank - origin;
    double distance = Math.abs(offset);
    if (distance <= EXACT) {
      return SIDE + offset;
    }
    distance = EXACT + (distance - EXACT) * shrink;
    int whole = (int) distance;
    int bucket =
        whole < FAR
            ? NEAR_BUCKETS[whole]
            : FAR_BUCKET + Integer.numberOfLeadingZeros(FAR) - Integer.numberOfLeadingZeros(whole);
    return SIDE
        + Math.copySign(bucket + (distance - EDGES[bucket]) * INVERSE_WIDTHS[bucket], offset);
  }

  double rank(double mark) {
    double offset = mark - SIDE;
    double buckets = Math.abs(offset);
    if (buckets <= EXACT) {
      return origin + offset;
    }
    int bucket = Math.min(SIDE - 1, (int) buckets);
    double distance = EDGES[bucket] + (buckets - bucket) * (EDGES[bucket + 1] - EDGES[bucket]);
    return origin + Math.copySign(EXACT + (distance - EXACT) * stretch, offset);
  }
}

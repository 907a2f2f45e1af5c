package org.lasort.internal.frugal;

/** What is expected of the offsets from a landmark before any has been seen. */
enum Prior {
  /** Ever less likely with the distance, whose mean is the scale. */
  AROUND(0.5, false),
  /** The same, below the landmark only. */
  BELOW(1, false),
  /** The same, above it only. */
  ABOVE(0, false),
  /** Below it, and about as likely at one distance as at another up to the scale. */
  EVENLY_BELOW(1, true);

  /** Each bucket has this much on top, so that any offset can be learned. */
  private static final double FLOOR = 0.0003;

  /** The share of an even prior that keeps within the scale. */
  private static final double EVEN = 0.85;

  private final double shareBelow;
  private final boolean even;

  Prior(double shareBelow, boolean even) {
    this.shareBelow = shareBelow;
    this.even = even;
  }

  /** The chance of one of the {@link Buckets}. */
  double mass(int bucket, double scale) {
    double from = beyond(Math.abs(Buckets.edge(bucket)), scale);
    double to = beyond(Math.abs(Buckets.edge(bucket + 1)), scale);
    return FLOOR
        + (bucket < Buckets.SIDE ? shareBelow * (to - from) : (1 - shareBelow) * (from - to));
  }

  /** The chance of a greater distance: a Lomax distribution of shape 4, made of plain products. */
  private double beyond(double distance, double scale) {
    double root = 1 / (1 + distance / (3 * scale));
    double falling = root * root * root * root;
    return even ? EVEN * Math.max(0, 1 - distance / scale) + (1 - EVEN) * falling : falling;
  }
}

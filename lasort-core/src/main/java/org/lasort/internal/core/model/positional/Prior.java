package org.lasort.internal.core.model.positional;

/** What is expected of the offsets from a landmark before any has been seen. */
enum Prior {
  /** On both sides, and falling with the distance. The mean distance is the typical one. */
  AROUND(0.5, false, 24),
  /** The same, below the landmark only. */
  BELOW(1, false, 24),
  /** The same, above it only. */
  ABOVE(0, false, 24),
  /** The same, mostly above it: where the next item of a sorted source lands. It soon gives way. */
  MOSTLY_ABOVE(0.15, false, 10),
  /** Below it, and about as likely at one distance as at another up to the typical one. */
  EVENLY_BELOW(1, true, 24);

  /** Each bucket has this much on top, so that any offset can be learned. */
  private static final double FLOOR = 0.0003;

  /** An even prior keeps this share within the typical distance, and the rest as a tail. */
  private static final double EVEN = 0.85;

  /** The tail is a Lomax distribution of shape 4, whose mean is its scale over this. */
  private static final double SCALE_OVER_MEAN = 3;

  private final double shareBelow;
  private final boolean even;

  /** In items. Much less makes small sorts chase noise, and much more makes them slow to learn. */
  private final int weight;

  Prior(double shareBelow, boolean even, int weight) {
    this.weight = weight;
    this.shareBelow = shareBelow;
    this.even = even;
  }

  int weight() {
    return weight;
  }

  /** The chance of one of the {@link Buckets}. */
  double mass(int bucket, double typical) {
    double from = beyond(Math.abs(Buckets.edge(bucket)), typical);
    double to = beyond(Math.abs(Buckets.edge(bucket + 1)), typical);
    return FLOOR
        + (bucket < Buckets.SIDE ? shareBelow * (to - from) : (1 - shareBelow) * (from - to));
  }

  /** The chance of a greater distance. Plain products give the same result on every JVM. */
  private double beyond(double distance, double typical) {
    double root = 1 / (1 + distance / (SCALE_OVER_MEAN * typical));
    double falling = root * root * root * root;
    return even ? EVEN * Math.max(0, 1 - distance / typical) + (1 - EVEN) * falling : falling;
  }
}

package org.lasort.internal.frugal;

/** A running mean of distances that one wild item cannot throw far. */
final class Spread {
  /** About how many items the mean is over. */
  private static final double MEMORY = 12;

  /** A distance counts as no more than this many times the mean. */
  private static final double CLIP = 5;

  private double mean = 1.5;

  double mean() {
    return mean;
  }

  /** Adds the distance to the middle of a rank from an origin, which lies just below its rank. */
  void add(int origin, int rank) {
    double distance = Math.abs(rank + 0.5 - origin);
    double most = CLIP * mean;
    mean += ((distance < most ? distance : most) - mean) * (1 / MEMORY);
  }
}

package org.lasort.internal.frugal;

/** What is expected of the distances from a landmark before any has been seen. */
enum Shape {
  /** Any distance up to the scale is as likely as another. */
  FLAT {
    @Override
    double beyond(double distance, double scale) {
      return 0.85 * Math.max(0, 1 - distance / scale) + 0.15 * FALLING.beyond(distance, scale);
    }
  },

  /** Ever less likely with the distance, whose mean is the scale. */
  FALLING {
    @Override
    double beyond(double distance, double scale) {
      double root = 1 / (1 + distance / (3 * scale));
      return root * root * root * root;
    }
  };

  /** Each bucket has this much on top, so that a wild item costs a few questions over log n. */
  private static final double FLOOR = 0.002;

  /** The chance of a greater distance. */
  abstract double beyond(double distance, double scale);

  /** The chance of one of the buckets on a side of a {@link Ruler}. */
  double mass(int bucket, double scale) {
    return FLOOR + beyond(Ruler.edge(bucket), scale) - beyond(Ruler.edge(bucket + 1), scale);
  }
}

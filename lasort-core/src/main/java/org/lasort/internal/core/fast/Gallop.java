package org.lasort.internal.core.fast;

/**
 * Chooses the probes of a galloping search: a few equal strides, then growing ones, and bisection
 * once it has overshot. The caller writes the loop, which avoids a callback for each comparison.
 */
final class Gallop {
  /** The median of a geometric distribution is about ln 2 times its mean. */
  private static final double MEDIAN_PER_MEAN = 0.7;

  private Gallop() {}

  static int firstStride(double meanDistance) {
    return 1 + (int) (MEDIAN_PER_MEAN * meanDistance);
  }

  /** Returns the next probe in {@code [low, high)} of a search that began at {@code from}. */
  static int probe(int from, int low, int high, int firstStride) {
    int stride = Math.max(firstStride, low - from - firstStride);
    return low + Math.min(stride - 1, (high - low) >>> 1);
  }
}

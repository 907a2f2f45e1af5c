package org.lasort.internal.core.fast;

/**
 * Where a galloping search probes: in a few strides of the first length, then in ever longer ones,
 * and by bisection once it has overshot. The loop is the caller's, so that it needs no callback.
 */
final class Gallop {
  private Gallop() {}

  /** For a stretch of this mean length: the median, if lengths fall off geometrically. */
  static int firstStride(double expected) {
    return 1 + (int) (0.7 * expected);
  }

  /** The next probe of a search that began at {@code from} and has {@code low..high} left. */
  static int probe(int from, int low, int high, int firstStride) {
    int stride = Math.max(firstStride, low - from - firstStride);
    return low + Math.min(stride - 1, (high - low) >>> 1);
  }
}

package org.lasort.internal.core.model.positional;

/** Powers by plain products, which give the same result on every JVM. */
final class Powers {
  /** Anything less counts as 0, which keeps clear of slow subnormal numbers. */
  private static final double TINY = 1e-100;

  private Powers() {}

  /** A base from 0 to 1, to a whole power; 1 if that is not positive. */
  static double of(double base, int exponent) {
    double product = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      if (square < TINY) {
        return 0;
      }
      product *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return product;
  }
}

package org.lasort.internal.core.model.positional;

/** Exponentiation by squaring. Unlike {@code Math.pow}, it gives the same result on every JVM. */
final class Powers {
  /** Anything smaller is treated as 0, which avoids slow subnormal numbers. */
  private static final double UNDERFLOW = 1e-100;

  private Powers() {}

  /** Raises a base between 0 and 1 to a power. Returns 1 if the exponent is not positive. */
  static double of(double base, int exponent) {
    double product = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      if (square < UNDERFLOW) {
        return 0;
      }
      product *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return product;
  }
}

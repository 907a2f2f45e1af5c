package org.lasort.internal.core.support;

/** Arithmetic on the bits of an int. */
public final class Bits {
  private Bits() {}

  /** Computes {@code a < b ? 1 : 0} without a branch. {@code a - b} must not overflow. */
  public static int oneIfLess(int a, int b) {
    return (a - b) >>> (Integer.SIZE - 1);
  }

  /** Returns the bit length of a count: the worst case of a binary search of that many keys. */
  public static int length(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }
}

package org.lasort.internal.core.support;

/** Arithmetic on the bits of an int. */
public final class Bits {
  private Bits() {}

  /** {@code a < b ? 1 : 0} with no branch to mispredict, where {@code a - b} fits an int. */
  public static int oneIfLess(int a, int b) {
    return (a - b) >>> (Integer.SIZE - 1);
  }

  /** The binary digits of a count: also the most that a binary search among so many keys asks. */
  public static int length(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }
}

package org.lasort.internal.frugal;

/** Whole-number logarithms. */
final class Bits {
  private Bits() {}

  /** The binary digits of a count: also the most that a binary search among so many keys asks. */
  static int length(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }
}

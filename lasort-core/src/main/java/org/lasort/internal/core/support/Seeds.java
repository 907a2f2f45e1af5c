package org.lasort.internal.core.support;

import java.util.Random;

/** Turns a seed into random choices that are the same on every JVM. */
public final class Seeds {
  private Seeds() {}

  /**
   * Returns a generator whose algorithm the Java specification fixes. The seed is scrambled, so
   * that our choices are independent of a shuffle that the caller made with the same seed.
   */
  public static Random generator(long seed) {
    long mixed = (seed ^ 0x5851F42D4C957F2DL) * 0x9E3779B97F4A7C15L;
    return new Random(mixed ^ (mixed >>> 32));
  }

  /** A hash function based on SplitMix64. Different values have different hashes. */
  public static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    return (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
  }

  /** Returns the numbers {@code 0..n-1} in uniformly random order. */
  public static int[] shuffled(int n, Random random) {
    int[] items = new int[n];
    for (int i = 1; i < n; i++) {
      int j = random.nextInt(i + 1);
      items[i] = items[j];
      items[j] = i;
    }
    return items;
  }
}

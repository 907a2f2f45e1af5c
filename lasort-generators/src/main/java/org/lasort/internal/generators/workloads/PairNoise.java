package org.lasort.internal.generators.workloads;

/**
 * A random number for each pair of items, which is the same at every call and either way round. It
 * is a hash, where a table would need n^2 entries.
 */
public final class PairNoise {
  private PairNoise() {}

  /** The number below which a uniform 32-bit draw falls with the given chance. */
  static long threshold(double chance) {
    return Math.round(chance * 0x1p32);
  }

  /** A uniform number in {@code 0..2^32-1}: SplitMix64's output at the pair's place. */
  public static long draw(long seed, int i, int j) {
    long pair = ((long) Math.min(i, j) << Integer.SIZE) | Math.max(i, j);
    long bits = seed + pair * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits >>> Integer.SIZE;
  }

  /** The true comparison of two ranks, or its opposite. */
  static int answer(int rank, int otherRank, boolean wrong) {
    int truth = Integer.signum(rank - otherRank);
    return wrong ? -truth : truth;
  }
}

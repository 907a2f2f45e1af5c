package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Bits;

/** Tests that sample the predicted order. They affect how long a sort takes, never its result. */
final class Probes {
  /** Reversing a shorter block gains too little to be worth the test. */
  private static final int MIN_LENGTH_TO_REVERSE = 64;

  // A block looks reversed if, within MAX pairs, inverted pairs outnumber the others by MARGIN.
  private static final int MAX_REVERSAL_PAIRS = 16;
  private static final int REVERSAL_MARGIN = 6;

  // To test the start of a list, each of its first PAIRS items is compared with the one GAP later.
  private static final int START_PAIRS = 7;
  private static final int START_GAP = 24;

  // The test for a useless prediction takes one sample for every 32 items, within these limits.
  private static final int ITEMS_PER_SAMPLE = 32;
  private static final int MIN_SAMPLES = 32;
  private static final int MAX_SAMPLES = 256;

  // The tolerances of its three checks. A useless order fails each about 3 times in 1,000.
  private static final int AGREEMENT_BASE = 8;
  private static final int SAMPLES_PER_AGREEMENT = 3;
  private static final int BETWEEN_TOLERANCE = 4;
  private static final int DESCENT_TOLERANCE = 3;

  // Multiples of this pair, as fractions of 2^32, cover the unit square evenly (the R2 sequence).
  private static final int STEP_X = 0xC13FA9A9;
  private static final int STEP_Y = 0x91E10DA5;

  private Probes() {}

  /** Compares pairs from the two ends of a block. It stops at once if the first is in order. */
  static <E extends @Nullable Object> boolean looksReversed(Elements<E> block) {
    E[] items = block.blocks[0];
    if (items.length < MIN_LENGTH_TO_REVERSE) {
      return false;
    }
    int margin = 0;
    for (int k = 0; k < MAX_REVERSAL_PAIRS && margin >= 0 && margin < REVERSAL_MARGIN; k++) {
      margin += block.clean.compare(items[items.length - 1 - k], items[k]) < 0 ? 1 : -1;
    }
    return margin == REVERSAL_MARGIN;
  }

  static boolean startsUnsorted(Elements<?> all) {
    for (int item = 0; item < START_PAIRS; item++) {
      if (all.less(item + START_GAP, item)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the predicted order looks random, by three checks. Distant items must be inverted about
   * half the time. That also holds for shuffled runs, so in addition a random third item must fall
   * between two neighbours one time in three, and neighbours must descend as often as they ascend.
   *
   * @param from the first position to take neighbours from, as earlier items may be sorted already
   */
  static boolean looksUseless(Elements<?> all, int from, int n) {
    int samples = Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, n / ITEMS_PER_SAMPLE));
    int between = 0;
    int agreement = 0;
    for (int sample = 1; sample <= samples; sample++) {
      int first = from + scale(sample * STEP_X, n - 1 - from);
      int third = (int) ((first + 2L + scale(sample * STEP_Y, n - 2)) % n);
      int less = lessBit(all, third, first);
      between += less ^ lessBit(all, third, first + 1);
      agreement += 1 - 2 * (less ^ Bits.oneIfLess(third, first));
      if (Math.abs(agreement) > AGREEMENT_BASE + sample / SAMPLES_PER_AGREEMENT) {
        return false;
      }
    }
    if (3 * between < samples - BETWEEN_TOLERANCE * Math.sqrt(samples)) {
      return false;
    }
    int netDescents = 0;
    for (int sample = 1; sample <= samples; sample++) {
      int first = from + scale(sample * STEP_X, n - 1 - from);
      netDescents += 2 * lessBit(all, first + 1, first) - 1;
    }
    return Math.abs(netDescents) < DESCENT_TOLERANCE * Math.sqrt(samples);
  }

  /** Returns 1 if the first item is less, else 0. It has no branch, so cache misses overlap. */
  private static <E extends @Nullable Object> int lessBit(Elements<E> all, int first, int second) {
    return all.clean.compare(all.at(first), all.at(second)) >>> 31;
  }

  /** Maps an unsigned fraction of 2^32 to {@code [0, bound)}. */
  private static int scale(int fraction, int bound) {
    return (int) ((Integer.toUnsignedLong(fraction) * bound) >>> Integer.SIZE);
  }
}

package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.ground.Items;

/** Comparisons that place no item. Their answers change how long a sort takes, never its result. */
final class Probes {
  /** In a shorter block there is little to gain. */
  private static final int LEAST_REVERSED = 64;

  /** A block is reversed once its inverted pairs lead by so many. */
  private static final int LEAD = 6;

  private static final int MOST_PAIRS = 16;

  /** After each of these many samples, a useless order has these many hits, 998 times in 1,000. */
  private static final int[] SAMPLES = {16, 64, 256};

  private static final int[] LEAST_HITS = {1, 11, 64};

  /** Multiples of these, modulo 2^32, cover the unit square evenly. */
  private static final int STEP = 0xC13FA9A9;

  private static final int OTHER_STEP = 0x91E10DA5;

  private Probes() {}

  /** Compares the outermost pairs of a block; just one, if that is in order. */
  static <E extends @Nullable Object> boolean looksReversed(Elements<E> block) {
    E[] items = block.blocks[0];
    if (items.length < LEAST_REVERSED) {
      return false;
    }
    int lead = 0;
    for (int k = 0; k < MOST_PAIRS && lead >= 0 && lead < LEAD; k++) {
      lead += block.clean.compare(items[items.length - 1 - k], items[k]) < 0 ? 1 : -1;
    }
    return lead == LEAD;
  }

  /**
   * Whether neighbours are no closer in the clean order than any two items, and as often fall as
   * rise. A <em>hit</em> is a third item that belongs between them, which then happens one time in
   * three. Far items are no test: a list that is rotated or interleaved has them in any order. The
   * first block, which is sorted by now, is left out.
   */
  static boolean looksUseless(Elements<?> all, int n) {
    int hits = 0;
    int falls = 0;
    int sample = 0;
    for (int stage = 0; stage < SAMPLES.length; stage++) {
      while (sample < SAMPLES[stage]) {
        sample++;
        int first = Blocks.LENGTH + scale(sample * STEP, n - 1 - Blocks.LENGTH);
        int third = (int) ((first + 2L + scale(sample * OTHER_STEP, n - 2)) % n);
        hits += all.less(third, first) == all.less(third, first + 1) ? 0 : 1;
        falls += all.less(first + 1, first) ? 1 : 0;
      }
      if (hits < LEAST_HITS[stage]) {
        return false;
      }
    }
    return Math.abs(2 * falls - sample) < sample / 5;
  }

  private static int scale(int fraction, int bound) {
    return (int) ((Integer.toUnsignedLong(fraction) * bound) >>> Integer.SIZE);
  }

  /** Loads the first bytes of the coming items of a block, so that their cache misses overlap. */
  static void prefetch(GrowingRun<?> run) {
    @Nullable Object[] items = run.items;
    for (int item = run.next; item < items.length; item++) {
      Items.prefetch(items[item]);
    }
  }

  /**
   * Loads whatever the comparator reads of them, at half a comparison each. The pairs are far
   * apart, so that the answers are easy to predict.
   */
  static <E extends @Nullable Object> void prefetchByComparing(GrowingRun<E> run) {
    E[] items = run.items;
    Comparator<? super E> clean = run.elements.clean;
    int half = run.coming() / 2;
    int falls = 0;
    for (int item = run.next, stop = item + half; item < stop; item++) {
      if (clean.compare(items[item + half], items[item]) < 0) {
        falls++;
      }
    }
    run.elements.unused = falls;
  }
}

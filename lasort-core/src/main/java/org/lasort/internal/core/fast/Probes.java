package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.Items;

/** Comparisons that place no item. Their answers change how long a sort takes, never its result. */
final class Probes {
  /** In a shorter block there is little to gain. */
  private static final int LEAST_REVERSED = 64;

  /** A block is reversed once its inverted pairs lead by so many. */
  private static final int LEAD = 6;

  private static final int MOST_PAIRS = 16;

  /** So many pairs of a list's first items are compared, each this far apart. */
  private static final int OPENING_PAIRS = 7;

  private static final int OPENING_GAP = 24;

  private static final int LEAST_SAMPLES = 32;
  private static final int MOST_SAMPLES = 256;
  private static final int ITEMS_PER_SAMPLE = 32;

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

  /** Whether any of the first items of a long list belongs after one that is some way on. */
  static boolean opensInDisorder(Elements<?> all) {
    for (int item = 0; item < OPENING_PAIRS; item++) {
      if (all.less(item + OPENING_GAP, item)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the order tells next to nothing. Far items must be inverted about as often as not. That
   * is also so in a list whose long stretches are shuffled, so neighbours must be no closer in the
   * clean order than any two items, and as often fall as rise. A <em>hit</em> is a third item that
   * belongs between them, which then happens one time in three. A useless order fails each test
   * about 3 times in 1,000. Neighbours are taken from a place on, as those before may be sorted.
   */
  static boolean looksUseless(Elements<?> all, int from, int n) {
    int samples = Math.max(LEAST_SAMPLES, Math.min(MOST_SAMPLES, n / ITEMS_PER_SAMPLE));
    int hits = 0;
    int agreement = 0;
    for (int sample = 1; sample <= samples; sample++) {
      int first = from + scale(sample * STEP, n - 1 - from);
      int third = (int) ((first + 2L + scale(sample * OTHER_STEP, n - 2)) % n);
      int less = lessBit(all, third, first);
      hits += less ^ lessBit(all, third, first + 1);
      agreement += 1 - 2 * (less ^ Bits.oneIfLess(third, first));
      if (Math.abs(agreement) > 8 + sample / 3) {
        return false;
      }
    }
    if (3 * hits < samples - 4 * Math.sqrt(samples)) {
      return false;
    }
    int falls = 0;
    for (int sample = 1; sample <= samples; sample++) {
      int first = from + scale(sample * STEP, n - 1 - from);
      falls += 2 * lessBit(all, first + 1, first) - 1;
    }
    return Math.abs(falls) < 3 * Math.sqrt(samples);
  }

  /**
   * 1 if an item is less than another, else 0. With no branch, the samples' cache misses overlap.
   */
  private static <E extends @Nullable Object> int lessBit(Elements<E> all, int place, int other) {
    return all.clean.compare(all.at(place), all.at(other)) >>> 31;
  }

  private static int scale(int fraction, int bound) {
    return (int) ((Integer.toUnsignedLong(fraction) * bound) >>> Integer.SIZE);
  }

  /** Loads the first bytes of the last items of a block, so that their cache misses overlap. */
  static void prefetch(@Nullable Object[] items, int from) {
    for (int item = from; item < items.length; item++) {
      Items.prefetch(items[item]);
    }
  }

  /**
   * The same for a stretch of a sorted run. If the comparator reads further, it is called on pairs
   * of them, whose answers are all alike.
   */
  static <E extends @Nullable Object> void prefetch(
      Elements<E> elements, int[] places, int from, int to, ComparisonCost cost) {
    for (int k = from; k < to; k++) {
      Items.prefetch(elements.at(places[k]));
    }
    if (cost.readsFurther()) {
      int half = (to - from) / 2;
      int falls = 0;
      for (int k = from; k < from + half; k++) {
        if (elements.clean.compare(elements.at(places[k + half]), elements.at(places[k])) < 0) {
          falls++;
        }
      }
      elements.unused = falls;
    }
  }

  /**
   * Loads whatever the comparator reads of the coming items, at half a comparison each. The pairs
   * are far apart, so that the answers are easy to predict.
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

  /**
   * The same for a whole input, from start to end. That is often the order of memory, in which the
   * processor reads ahead. Returns a number of no use.
   */
  static <E extends @Nullable Object> int loadByComparing(E[] input, Comparator<? super E> clean) {
    int answers = 0;
    for (int item = 1; item < input.length; item += 2) {
      answers += clean.compare(input[item], input[item - 1]);
    }
    return answers;
  }
}

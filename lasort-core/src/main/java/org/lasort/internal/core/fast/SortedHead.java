package org.lasort.internal.core.fast;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The first items of a list, for as long as they are in order once a few are dropped. It is found
 * by a scan that moves no item, as in drop-merge sort.
 *
 * @param all the list, with the ties that the scan has met
 * @param length how many places it has, the dropped ones included
 */
record SortedHead<E extends @Nullable Object>(Elements<E> all, int length, BitSet dropped) {
  /** An item that is off by more places than this is a straggler. */
  private static final int REACH = 4;

  /** Each item earns the scan one credit, and it ends when it cannot pay for a drop. */
  private static final int STRAGGLER_COST = 32;

  /** Insertion would place an item that is within reach at a small part of the cost. */
  private static final int NEAR_COST = 128;

  private static final int FIRST_CREDIT = 96;
  private static final int MOST_CREDIT = 384;

  /** Fewer items of a block may rise by chance, and the dropped ones be no stragglers. */
  private static final int LEAST_TO_RESUME = 32;

  /** Scans n items. The blocks that it passes get the type of {@code like}. */
  static <E extends @Nullable Object> SortedHead<E> of(Elements<E> all, int n, E[] like) {
    Blocks blocks = new Blocks(n);
    BitSet dropped = new BitSet();
    int credit = FIRST_CREDIT;
    int last = 0;
    int next = 1;
    for (int block = 0; block < blocks.count(); block++) {
      if (block > 0) {
        Probes.prefetch(all.blocks[block], 0);
      }
      int end = blocks.start(block + 1);
      while (next < end) {
        int fall = all.endOfRise(last, next);
        last = fall > next ? fall - 1 : last;
        credit = Math.min(MOST_CREDIT, credit + fall - next);
        next = fall;
        if (next == end) {
          break;
        }
        if (credit < STRAGGLER_COST) {
          return new SortedHead<>(all, next, dropped);
        }
        int before = keptBefore(last, dropped);
        boolean late = before >= 0 && all.less(next, before);
        boolean early = !late && all.less(next + Math.min(REACH, n - 1 - next), last);
        credit -= late || early ? STRAGGLER_COST : NEAR_COST;
        if (early) {
          dropped.set(last);
          last = dropped.previousClearBit(last);
          last = last < 0 ? next++ : last;
        } else {
          dropped.set(next++);
        }
      }
      all.retype(block, like);
    }
    return new SortedHead<>(all, n, dropped);
  }

  /** The place of the item that was kept {@link #REACH} before another, or else -1. */
  private static int keptBefore(int place, BitSet dropped) {
    int found = place;
    for (int k = 0; k < REACH && found >= 0; k++) {
      found = dropped.previousClearBit(found - 1);
    }
    return found;
  }

  /** Opens a block's first run with its part of the head, unless that is too little. */
  boolean resume(int block, GrowingRun<E> run) {
    Blocks blocks = new Blocks(length);
    int start = blocks.start(block);
    int count = blocks.length(block);
    if (count < LEAST_TO_RESUME || dropped.nextClearBit(start) >= start + count) {
      return false;
    }
    run.openWith(count, dropped.get(start, start + count));
    run.elements.inheritLabels(all, block);
    return true;
  }
}

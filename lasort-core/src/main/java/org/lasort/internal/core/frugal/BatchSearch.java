package org.lasort.internal.core.frugal;

import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.RankedList;

/**
 * Saves time when the predictions are useless: runs the binary searches of several items together.
 *
 * <p>A single search waits for memory at nearly every step. Searches that advance in lockstep
 * overlap those waits, and make nearly the same number of comparisons. Items that end in the same
 * gap are compared with each other as they are placed.
 */
final class BatchSearch {
  /** Enough to keep the memory loads overlapped. Half as many take 5% longer on random input. */
  private static final int SIZE = 32;

  /** A shorter list stays in the processor's cache, and items would share its gaps too often. */
  static final int MIN_KEYS = 2048;

  /** The worst case for ordering the items that share gaps, on top of the bisections. */
  private static final int MAX_EXTRA_QUESTIONS = SIZE * Bits.length(SIZE);

  private final PendingItems pending;
  private final SortedKeys keys;
  private final Budget budget;

  // For each item: its range of ranks, the key that it is compared with, and the latest answer.
  private final int[] low = new int[SIZE];
  private final int[] high = new int[SIZE];
  private final int[] pivots = new int[SIZE];
  private final int[] signs = new int[SIZE];

  BatchSearch(PendingItems pending, SortedKeys keys, Budget budget) {
    this.pending = pending;
    this.keys = keys;
    this.budget = budget;
  }

  /** Places the next items if they would all be bisected anyway, and returns whether it did. */
  boolean placeIfUniform() {
    if (keys.list.size() < MIN_KEYS
        || pending.size() < SIZE
        || pending.knownSign(0) != PendingItems.UNKNOWN
        || budget.balance() < MAX_EXTRA_QUESTIONS
        || !keys.landingModel.skipIfUniform(SIZE)) {
      return false;
    }
    bisectAll(keys.list);
    for (int at = 0; at < SIZE; at++) {
      int found =
          signs[at] == 0 ? low[at] : keys.list.search(pending.get(0), low[at], high[at], budget);
      if (found < 0) {
        moveRangesAfter(at, ~found);
      }
      keys.placeUnobserved(found < 0 ? ~found : found, found < 0);
    }
    return true;
  }

  private void bisectAll(RankedList list) {
    for (int at = 0; at < SIZE; at++) {
      low[at] = 0;
      high[at] = list.size();
    }
    for (int round = Bits.length(list.size()); round > 0; round--) {
      for (int at = 0; at < SIZE; at++) {
        pivots[at] = Math.min(list.size() - 1, (low[at] + high[at]) >>> 1);
      }
      list.getAll(pivots);
      pending.prefetch(pivots, 0, SIZE);
      for (int at = 0; at < SIZE; at++) {
        if (low[at] < high[at]) {
          signs[at] = Integer.signum(budget.compare(pending.get(at), pivots[at]));
        }
      }
      for (int at = 0; at < SIZE; at++) {
        int middle = (low[at] + high[at]) >>> 1;
        // A branch-free update: low = middle + 1 if the item is greater, high = middle if it is
        // less, and both become middle if it is equal. A finished search does not change.
        int notBelow = Bits.oneIfLess(-1, signs[at]);
        int notAbove = Bits.oneIfLess(signs[at], 1);
        low[at] = Math.min(high[at], low[at] + notBelow * (middle + signs[at] - low[at]));
        high[at] += notAbove * (middle - high[at]);
      }
    }
  }

  /** Adjusts the ranges of the later items, after {@code item} becomes a new key at a rank. */
  private void moveRangesAfter(int item, int rank) {
    // A key moves up if the new one is at or below its rank; a gap that it lands in becomes two.
    for (int at = item + 1; at < SIZE; at++) {
      low[at] += Bits.oneIfLess(rank, low[at] + (signs[at] == 0 ? 1 : 0));
      high[at] += Bits.oneIfLess(rank, high[at] + 1);
    }
  }
}

package org.lasort.internal.frugal;

/**
 * Binary searches for several coming items at once, for when the predictions say nothing.
 *
 * <p>One search at a time waits for memory at nearly every step. Searches that advance in step wait
 * together, for the same number of comparisons. Items that share a gap are told apart when their
 * turn comes.
 */
final class Batch {
  /** About as many loads as a processor keeps in flight. */
  static final int SIZE = 16;

  /** A shorter list stays in the processor's cache, and its gaps would be shared too often. */
  static final int LEAST_KEYS = 2048;

  private final RankedList keys;
  private final Budget budget;
  private final int[] low = new int[SIZE];
  private final int[] high = new int[SIZE];
  private final int[] pivots = new int[SIZE];
  private final int[] signs = new int[SIZE];

  Batch(RankedList keys, Budget budget) {
    this.keys = keys;
    this.budget = budget;
  }

  /** The most questions beyond plain bisection that telling the items apart can take. */
  static int mostExtraQuestions() {
    return SIZE * Bits.length(SIZE);
  }

  /** Finds the place among the present keys of each of the {@link #SIZE} items from an index on. */
  void search(int[] items, int from) {
    for (int at = 0; at < SIZE; at++) {
      low[at] = 0;
      high[at] = keys.size();
    }
    for (int round = Bits.length(keys.size()); round > 0; round--) {
      for (int at = 0; at < SIZE; at++) {
        pivots[at] = keys.get(Math.min(keys.size() - 1, (low[at] + high[at]) >>> 1));
      }
      for (int at = 0; at < SIZE; at++) {
        signs[at] =
            low[at] < high[at]
                ? Integer.signum(budget.ask(items[from + at], pivots[at]))
                : signs[at];
      }
      for (int at = 0; at < SIZE; at++) {
        int middle = (low[at] + high[at]) >>> 1;
        // Masks, as the signs cannot be guessed. A finished search stays as it is.
        int sign = signs[at];
        low[at] = Math.min(high[at], low[at] + ((middle + sign - low[at]) & ~(sign >> 1)));
        high[at] += (middle - high[at]) & ((sign - 1) >> 1);
      }
    }
  }

  int low(int at) {
    return low[at];
  }

  int high(int at) {
    return high[at];
  }

  /** Whether an item is equal to the key at its rank. */
  boolean isEqual(int at) {
    return signs[at] == 0;
  }

  /** Moves the ranges of the items after one that has become a new key at a rank. */
  void inserted(int item, int rank) {
    // A key moves up if the new one is at or below its rank; a gap that it lands in becomes two.
    for (int at = item + 1; at < SIZE; at++) {
      low[at] += (rank - low[at] - (isEqual(at) ? 1 : 0)) >>> 31;
      high[at] += (rank - high[at] - 1) >>> 31;
    }
  }
}

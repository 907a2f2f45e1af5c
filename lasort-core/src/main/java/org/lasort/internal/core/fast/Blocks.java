package org.lasort.internal.core.fast;

import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.PredictedOrder;

/** The division of the positions {@code 0..n-1} into blocks. Only the last block may be short. */
record Blocks(int n) {
  /**
   * A block fits the second-level cache and the TLB even if each item has a cache line and a page
   * to itself. Half and twice this length are about as fast.
   */
  static final int LENGTH = Items.CHUNK;

  private static final int SHIFT = Integer.numberOfTrailingZeros(LENGTH);
  private static final int[] OFFSETS = PredictedOrder.identity(LENGTH);

  /** Writes the numbers {@code [from, to)} at an index. A bulk copy is quicker than a loop. */
  static void fillWithOffsets(int[] array, int index, int from, int to) {
    System.arraycopy(OFFSETS, from, array, index, to - from);
  }

  static int blockOf(int position) {
    return position >>> SHIFT;
  }

  static int offsetOf(int position) {
    return position & (LENGTH - 1);
  }

  int count() {
    return n == 0 ? 0 : blockOf(n - 1) + 1;
  }

  /** Returns the first position of a block, or n for any block beyond the last. */
  int start(int block) {
    return (int) Math.min(n, (long) block * LENGTH);
  }

  int length(int block) {
    return start(block + 1) - start(block);
  }
}

package org.lasort.internal.core.fast;

import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.PredictedOrder;

/** How the places {@code 0..n-1} are cut into blocks. Only the last block may be short. */
record Blocks(int n) {
  /**
   * The items of a block, each on a cache line and a page of its own, stay in the second-level
   * cache and TLB. Half and twice this length are about as fast.
   */
  static final int LENGTH = Items.CHUNK;

  private static final int SHIFT = Integer.numberOfTrailingZeros(LENGTH);

  private static final int[] OFFSETS = PredictedOrder.identity(LENGTH);

  /**
   * Writes the offsets {@code from..to} at a place, by a bulk copy: that is quicker than counting.
   */
  static void fillWithOffsets(int[] array, int place, int from, int to) {
    System.arraycopy(OFFSETS, from, array, place, to - from);
  }

  static int blockOf(int place) {
    return place >>> SHIFT;
  }

  static int offsetOf(int place) {
    return place & (LENGTH - 1);
  }

  int count() {
    return n == 0 ? 0 : blockOf(n - 1) + 1;
  }

  /** The first place of a block; n for any block beyond the last. */
  int start(int block) {
    return (int) Math.min(n, (long) block * LENGTH);
  }

  int length(int block) {
    return start(block + 1) - start(block);
  }
}

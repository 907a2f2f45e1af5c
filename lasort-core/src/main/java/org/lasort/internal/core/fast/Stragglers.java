package org.lasort.internal.core.fast;

import java.util.Arrays;

/** The items of a block that are far from their places, by their offsets, in clean order. */
final class Stragglers {
  private static final int[] NONE = {};

  /** Among fewer, an item is the greatest by chance. */
  private static final int LEAST_RISING = 4;

  private final Elements<?> block;
  private int[] items = NONE;
  private int count;
  private boolean rising;

  Stragglers(Elements<?> block) {
    this.block = block;
  }

  int count() {
    return count;
  }

  void add(int item) {
    if (count == items.length) {
      items = Arrays.copyOf(items, Math.max(16, 4 * count));
    }
    int rank = rankOf(item, 0, rising ? count - 1 : count >>> 1);
    System.arraycopy(items, rank, items, rank + 1, count - rank);
    items[rank] = item;
    rising = rank == count++ && rank >= LEAST_RISING;
  }

  /** How many are no greater than another item, given that {@code least} are. */
  int rankOf(int item, int least) {
    return rankOf(item, least, (least + count) >>> 1);
  }

  private int rankOf(int item, int least, int firstProbe) {
    int low = least;
    int high = count;
    for (int probe = firstProbe; low < high; probe = (low + high) >>> 1) {
      if (block.less(item, items[probe])) {
        high = probe;
      } else {
        low = probe + 1;
      }
    }
    return low;
  }

  /** Copies those of the ranks {@code from..to} to a place, and returns the place after them. */
  int copy(int from, int to, int[] places, int place) {
    System.arraycopy(items, from, places, place, to - from);
    return place + to - from;
  }
}

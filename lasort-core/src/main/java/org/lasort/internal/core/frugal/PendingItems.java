package org.lasort.internal.core.frugal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * The items still to be placed, in predicted order. They are addressed by how far {@code ahead}
 * they are, from 0. An item's <em>sign</em> is the result of comparing it with the item before it.
 */
final class PendingItems {
  /** The sign of an item that has not been compared with the item before it. */
  static final byte UNKNOWN = 2;

  /** Prefetching this many items at once overlaps their waits for memory. */
  private static final int PREFETCH_BATCH = 64;

  private final IndexComparator clean;
  private final IntConsumer prefetch;
  private final int[] items;
  private final byte[] signs;
  private final boolean[] tied;
  private int next;
  private int prefetched;

  PendingItems(int[] predictedPositions, IndexComparator clean, IntConsumer prefetch) {
    this.clean = clean;
    this.prefetch = prefetch;
    items = PredictedOrder.of(predictedPositions);
    signs = new byte[items.length];
    Arrays.fill(signs, UNKNOWN);
    tied = new boolean[items.length + 1];
    markTied(1, predictedPositions);
  }

  private void markTied(int from, int[] positions) {
    for (int at = from; at < items.length; at++) {
      tied[at] = positions[items[at]] == positions[items[at - 1]];
    }
  }

  /** Re-sorts the items after the last known sign. The first item must have been removed. */
  void reorder(int[] positions) {
    int from = items.length;
    while (from > next && signs[from - 1] == UNKNOWN) {
      from--;
    }
    int[] keys = Arrays.stream(items, from, items.length).map(item -> positions[item]).toArray();
    PredictedOrder.reorder(items, from, keys);
    markTied(from, positions);
  }

  int[] lastRemoved(int count) {
    return Arrays.copyOfRange(items, next - count, next);
  }

  /** For each removed item, the number of items that were removed before it. */
  int[] arrivalIndices() {
    int[] arrivalIndices = new int[items.length];
    for (int at = 0; at < next; at++) {
      arrivalIndices[items[at]] = at;
    }
    return arrivalIndices;
  }

  int size() {
    return items.length - next;
  }

  int get(int ahead) {
    return items[next + ahead];
  }

  int removeFirst() {
    return items[next++];
  }

  /** Whether an item exists and has the same prediction as the item before it. */
  boolean isTied(int ahead) {
    return tied[next + ahead];
  }

  /** Returns an item's sign, or {@link #UNKNOWN}. */
  int knownSign(int ahead) {
    return signs[next + ahead];
  }

  /** Returns an item's sign, and makes the comparison if it is not yet known. */
  int compareToPrevious(int ahead) {
    int at = next + ahead;
    if (signs[at] == UNKNOWN) {
      signs[at] = (byte) Integer.signum(clean.compare(items[at], items[at - 1]));
    }
    return signs[at];
  }

  /** Compares the first two items, and puts the lesser first. */
  void orderFirstTwo() {
    assert knownSign(0) == UNKNOWN && (size() == 2 || knownSign(2) == UNKNOWN)
        : "a swap would invalidate those signs";
    if (compareToPrevious(1) < 0) {
      int lesser = items[next + 1];
      items[next + 1] = items[next];
      items[next] = lesser;
      signs[next + 1] = 1;
    }
  }

  /** Saves time: loads the next batch of items into the processor's cache when it is due. */
  void prefetch() {
    if (next >= prefetched) {
      prefetched = next + Math.min(PREFETCH_BATCH, size());
      prefetch(items, next, prefetched);
    }
  }

  void prefetch(int[] array, int from, int to) {
    for (int at = from; at < to; at++) {
      prefetch.accept(array[at]);
    }
  }
}

package org.lasort.internal.core.frugal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * The items still to be placed, in predicted order. Each is named by how far ahead it is, from 0.
 * An item's <em>step</em> is the sign of its comparison with the item before it.
 */
final class PendingItems {
  /** In place of a step that has not been asked. */
  static final byte UNASKED = 2;

  /** Items are prefetched so many at a time, to wait for all of them at once. */
  private static final int PREFETCHED = 64;

  private final IndexComparator clean;
  private final IntConsumer prefetch;
  private final int[] items;
  private final byte[] steps;
  private final boolean[] tied;
  private int next;
  private int prefetched;

  PendingItems(int[] predictedPositions, IndexComparator clean, IntConsumer prefetch) {
    this.clean = clean;
    this.prefetch = prefetch;
    items = PredictedOrder.of(predictedPositions);
    steps = new byte[items.length];
    Arrays.fill(steps, UNASKED);
    tied = new boolean[items.length + 1];
    markTied(1, predictedPositions);
  }

  private void markTied(int from, int[] positions) {
    for (int at = from; at < items.length; at++) {
      tied[at] = positions[items[at]] == positions[items[at - 1]];
    }
  }

  /** Follows new predictions, from after the last item whose step is known. One must be placed. */
  void reorder(int[] positions) {
    int from = items.length;
    while (from > next && steps[from - 1] == UNASKED) {
      from--;
    }
    int[] keys = Arrays.stream(items, from, items.length).map(item -> positions[item]).toArray();
    PredictedOrder.reorder(items, from, keys);
    markTied(from, positions);
  }

  /** The last so many items that were removed. */
  int[] removed(int count) {
    return Arrays.copyOfRange(items, next - count, next);
  }

  /** For each item that was removed, how many were before it. */
  int[] turns() {
    int[] turns = new int[items.length];
    for (int at = 0; at < next; at++) {
      turns[items[at]] = at;
    }
    return turns;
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

  /** Whether there is such an item, and it has the same prediction as the one before it. */
  boolean isTied(int ahead) {
    return tied[next + ahead];
  }

  /** An item's step, or {@link #UNASKED}. */
  int knownStep(int ahead) {
    return steps[next + ahead];
  }

  /** An item's step, at the cost of a comparison unless it is known. */
  int step(int ahead) {
    int at = next + ahead;
    if (steps[at] == UNASKED) {
      steps[at] = (byte) Integer.signum(clean.compare(items[at], items[at - 1]));
    }
    return steps[at];
  }

  /** Puts the lesser of the first two items first. */
  void orderFirstTwo() {
    assert knownStep(0) == UNASKED && (size() == 2 || knownStep(2) == UNASKED)
        : "a swap would make those steps untrue";
    if (step(1) < 0) {
      int lesser = items[next + 1];
      items[next + 1] = items[next];
      items[next] = lesser;
      steps[next + 1] = 1;
    }
  }

  /** Saves time: brings the coming items into the processor's cache, unless they are there. */
  void prefetch() {
    if (next >= prefetched) {
      prefetched = next + Math.min(PREFETCHED, size());
      prefetch(items, next, prefetched);
    }
  }

  /** The same for a stretch of any items. */
  void prefetch(int[] any, int from, int to) {
    for (int at = from; at < to; at++) {
      prefetch.accept(any[at]);
    }
  }
}

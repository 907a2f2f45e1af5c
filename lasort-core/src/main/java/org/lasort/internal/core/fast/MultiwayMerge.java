package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;

/**
 * Merges a few runs at once, so that each item is brought into the cache once, and not at every
 * level of merging in pairs. A subclass keeps track of which run's first item is the least.
 */
abstract sealed class MultiwayMerge<E extends @Nullable Object>
    permits QueueMerge, TournamentMerge {
  /** With more, a queue's hops cost as much as a second level. */
  static final int MOST_RUNS = 32;

  static final int NO_RUN = -1;

  /** So many items of a run are prefetched at a time. */
  private static final int AHEAD = 32;

  final Elements<E> elements;

  /** The first item that is left of each run. */
  final E[] heads;

  // What is left of run r is source[cursors[r]..ends[r]), and is in the cache up to fetched[r].
  int[] source = {};
  final int[] cursors = new int[MOST_RUNS];
  final int[] fetched = new int[MOST_RUNS];
  final int[] ends = new int[MOST_RUNS];

  private final ComparisonCost cost;
  private final boolean cold;

  /** With {@code cold}, the items may have left the cache. */
  @SuppressWarnings("unchecked") // The array never leaves code that treats E as Object.
  MultiwayMerge(Elements<E> elements, ComparisonCost cost, boolean cold) {
    this.elements = elements;
    this.cost = cost;
    this.cold = cold;
    heads = (E[]) new Object[MOST_RUNS];
  }

  /** Merges the runs {@code order[bounds[r]..bounds[r + 1])}, none of them empty. */
  final void merge(int[] order, int[] bounds) {
    int runs = bounds.length - 1;
    int from = bounds[0];
    int length = bounds[runs] - from;
    if (source.length < length) {
      source = new int[length + length / 4];
    }
    System.arraycopy(order, from, source, 0, length);
    for (int run = 0; run < runs; run++) {
      cursors[run] = bounds[run] - from;
      ends[run] = bounds[run + 1] - from;
      fetch(run);
    }
    drain(runs, order, from);
  }

  /** Writes all items of so many runs, in clean order, from a place on. */
  abstract void drain(int runs, int[] order, int from);

  final void fetch(int run) {
    int cursor = cursors[run];
    fetched[run] = cold ? cursor + Math.min(AHEAD, ends[run] - cursor) : ends[run];
    if (cold) {
      Probes.prefetch(elements, source, cursor, fetched[run], cost);
    }
  }

  /** The place of a run's first item. */
  final int head(int run) {
    return source[cursors[run]];
  }
}

package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;

/**
 * Merges several runs at once, so that each item is loaded into the cache once, and not at every
 * level of two-way merges. A subclass keeps track of which run has the least first item.
 */
abstract sealed class MultiwayMerge<E extends @Nullable Object>
    permits QueueMerge, TournamentMerge {
  /** With more runs, reinserting one into the queue costs as much as a second level of merging. */
  static final int MAX_RUNS = 32;

  static final int NO_RUN = -1;

  /** This many items of a run are prefetched at a time, so that their cache misses overlap. */
  private static final int PREFETCH_LENGTH = 32;

  final Elements<E> elements;

  /** The first remaining item of each run. */
  final E[] heads;

  // The rest of run r is source[cursors[r]..ends[r]), and is in the cache up to fetched[r].
  int[] source = {};
  final int[] cursors = new int[MAX_RUNS];
  final int[] fetched = new int[MAX_RUNS];
  final int[] ends = new int[MAX_RUNS];

  private final ComparisonCost cost;
  private final boolean prefetch;

  @SuppressWarnings("unchecked") // The array never leaves code that treats E as Object.
  MultiwayMerge(Elements<E> elements, ComparisonCost cost, boolean prefetch) {
    this.elements = elements;
    this.cost = cost;
    this.prefetch = prefetch;
    heads = (E[]) new Object[MAX_RUNS];
  }

  /** Merges the runs {@code order[bounds[r]..bounds[r + 1])}, none of which may be empty. */
  final void merge(int[] order, int[] bounds) {
    int runs = bounds.length - 1;
    assert 2 <= runs && runs <= MAX_RUNS;
    int from = bounds[0];
    int length = bounds[runs] - from;
    if (source.length < length) {
      source = new int[length + length / 4];
    }
    System.arraycopy(order, from, source, 0, length);
    for (int run = 0; run < runs; run++) {
      cursors[run] = bounds[run] - from;
      ends[run] = bounds[run + 1] - from;
      assert cursors[run] < ends[run];
      fetch(run);
    }
    drain(runs, order, from);
  }

  /** Writes all items of the runs to {@code order} in sorted order, starting at {@code from}. */
  abstract void drain(int runs, int[] order, int from);

  final void fetch(int run) {
    int cursor = cursors[run];
    fetched[run] = prefetch ? cursor + Math.min(PREFETCH_LENGTH, ends[run] - cursor) : ends[run];
    if (prefetch) {
      Prefetch.range(elements, source, cursor, fetched[run], cost);
    }
  }

  final int headPosition(int run) {
    return source[cursors[run]];
  }
}

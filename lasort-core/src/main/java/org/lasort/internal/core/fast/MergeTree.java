package org.lasort.internal.core.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Merges many neighbouring runs: in pairs, or several at once where that is quicker. */
final class MergeTree<E extends @Nullable Object> {
  private static final int MOST_SAMPLES = 5;
  private static final int FEW = 6;

  private final int[] order;
  private final Elements<E> elements;
  private final ComparisonCost cost;
  private final boolean cold;
  private final Merger<E> pairs;
  private @Nullable MultiwayMerge<E> queue;
  private @Nullable MultiwayMerge<E> tournament;

  private MergeTree(int[] order, Elements<E> elements, ComparisonCost cost, boolean cold) {
    this.order = order;
    this.elements = elements;
    this.cost = cost;
    this.cold = cold;
    pairs = new Merger<>(order, elements, cost, cold);
  }

  /** For places within a block that has just been read. */
  static <E extends @Nullable Object> MergeTree<E> inCache(
      int[] order, Elements<E> elements, ComparisonCost cost) {
    return new MergeTree<>(order, elements, cost, false);
  }

  /** For items that may have left the cache. */
  static <E extends @Nullable Object> MergeTree<E> prefetching(
      int[] order, Elements<E> elements, ComparisonCost cost) {
    return new MergeTree<>(order, elements, cost, true);
  }

  /** Merges the runs {@code [from, middle)} and {@code [middle, to)}. */
  void merge(int from, int middle, int to) {
    pairs.merge(from, middle, to);
  }

  /** Merges the runs {@code first..last}, where run r is {@code [bounds[r], bounds[r + 1])}. */
  void mergeAll(int[] bounds, int first, int last) {
    if (last - first < 3) {
      mergeInPairs(bounds, first, last);
    } else if (cost.isCheap()) {
      mergeCheaply(bounds, first, last);
    } else {
      mergeSparingly(bounds, first, last);
    }
  }

  /** A tournament is held only among like runs that all alternate: it wastes no comparison then. */
  private void mergeSparingly(int[] bounds, int first, int last) {
    int runs = last - first;
    if (runs <= MultiwayMerge.MOST_RUNS) {
      int[] parts = Arrays.copyOfRange(bounds, first, last + 1);
      if (areAlike(parts) && alternate(parts, 0, runs - 1) && alternate(parts, 0, (runs - 1) / 2)) {
        if (tournament == null) {
          tournament = new TournamentMerge<>(elements, cost, cold);
        }
        tournament.merge(order, parts);
        return;
      }
    }
    int middle = (first + last) >>> 1;
    mergeAll(bounds, first, middle);
    mergeAll(bounds, middle, last);
    pairs.merge(bounds[first], bounds[middle], bounds[last]);
  }

  private void mergeCheaply(int[] bounds, int first, int last) {
    int runs = last - first;
    int ways = ways(runs);
    int[] parts = new int[ways + 1];
    parts[0] = bounds[first];
    int from = first;
    for (int part = 1; part <= ways; part++) {
      int to = first + (int) ((long) runs * part / ways);
      mergeAll(bounds, from, to);
      parts[part] = bounds[to];
      from = to;
    }
    if (hasEmptyRun(parts)) {
      mergeInPairs(parts, 0, ways);
    } else if (!inOrder(parts)) {
      mergeParts(parts);
    }
  }

  /** Whether no run is empty, nor over twice as long as the mean. */
  private static boolean areAlike(int[] bounds) {
    int runs = bounds.length - 1;
    int mean = (bounds[runs] - bounds[0]) / runs;
    for (int run = 0; run < runs; run++) {
      if ((bounds[run + 1] - bounds[run]) / 2 > mean) {
        return false;
      }
    }
    return !hasEmptyRun(bounds);
  }

  private static boolean hasEmptyRun(int[] bounds) {
    for (int run = 1; run < bounds.length; run++) {
      if (bounds[run - 1] == bounds[run]) {
        return true;
      }
    }
    return false;
  }

  private boolean inOrder(int[] bounds) {
    for (int run = 1; run + 1 < bounds.length; run++) {
      if (elements.less(order[bounds[run]], order[bounds[run] - 1])) {
        return false;
      }
    }
    return true;
  }

  /** A multiway merge visits every item. Unless the runs alternate, merging in pairs skips most. */
  private void mergeParts(int[] parts) {
    int ways = parts.length - 1;
    int samples = Math.min(MOST_SAMPLES, ways - 1);
    int lead = 0;
    for (int sample = 0; sample < samples; sample++) {
      int run = sample * (ways - 1) / samples;
      lead += alternate(parts, run, run + 1) ? 1 : -1;
    }
    if (lead > 0) {
      if (queue == null) {
        queue = new QueueMerge<>(elements, cost, cold);
      }
      queue.merge(order, parts);
    } else {
      mergeInPairs(parts, 0, ways);
    }
  }

  /** Whether the right run has an item that belongs among a few in the middle of the left. */
  private boolean alternate(int[] bounds, int left, int right) {
    int end = bounds[left + 1];
    int first = (bounds[left] + end) >>> 1;
    int to = bounds[right + 1];
    int low = bounds[right];
    int high = to;
    while (low < high) {
      int probe = (low + high) >>> 1;
      if (elements.less(order[probe], order[first])) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low < to && elements.less(order[low], order[Math.min(end - 1, first + FEW)]);
  }

  /** Into how many parts to cut some runs. If one level is too few, the levels are made alike. */
  private int ways(int runs) {
    int most = (int) (MultiwayMerge.MOST_RUNS / Math.max(1, cost.nanos() / 2));
    return runs <= most ? runs : Math.min(most, (int) Math.ceil(Math.sqrt(runs)));
  }

  private void mergeInPairs(int[] bounds, int first, int last) {
    if (last - first > 1) {
      int middle = (first + last) >>> 1;
      mergeInPairs(bounds, first, middle);
      mergeInPairs(bounds, middle, last);
      pairs.merge(bounds[first], bounds[middle], bounds[last]);
    }
  }
}

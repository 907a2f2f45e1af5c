package org.lasort.internal.core.fast;

import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finishes a list that is all {@link SortedHead}: it sorts the dropped items, seeks the place of
 * each, and copies the stretches between in bulk.
 */
final class StragglerMerge<E extends @Nullable Object> {
  /** So many stragglers are sorted by binary insertion, and such groups are merged. */
  private static final int GROUP = 64;

  /** The cost is not known yet. Stragglers are few, so sparing comparisons takes little time. */
  private static final ComparisonCost ASSUMED = () -> 50;

  /** Takes so many places of one block, which come at a position of the clean order. */
  @FunctionalInterface
  private interface Stretches {
    void accept(int place, int position, int length);
  }

  private final Elements<E> all;
  private final int n;
  private final BitSet dropped;

  /** The dropped places, in clean order. */
  private final int[] stragglers;

  /** For each of those, the place before which it belongs. */
  private final int[] goals;

  private StragglerMerge(SortedHead<E> head) {
    all = head.all();
    n = head.length();
    dropped = head.dropped();
    stragglers = new int[dropped.cardinality()];
    goals = new int[stragglers.length];
  }

  /** Writes the stable order, given each place's index in the input. */
  static <E extends @Nullable Object> void sort(
      SortedHead<E> head, Supplier<int[]> indices, E[] target) {
    StragglerMerge<E> merge = new StragglerMerge<>(head);
    merge.sortStragglers();
    merge.seekGoals();
    Elements<E> all = head.all();
    if (!all.sawTie()) {
      merge.forEach((place, position, length) -> all.copyStretch(place, target, position, length));
      return;
    }
    int[] places = new int[target.length];
    merge.forEach(
        (place, position, length) -> {
          for (int k = 0; k < length; k++) {
            places[position + k] = place + k;
          }
        });
    new TieRepair(places, indices.get(), all).restoreInputOrder();
    Blocks blocks = new Blocks(places.length);
    for (int block = 0; block < blocks.count(); block++) {
      all.copy(places, blocks.start(block), blocks.start(block + 1), target);
    }
  }

  private void sortStragglers() {
    int[] bounds = new int[(stragglers.length + GROUP - 1) / GROUP + 1];
    int place = dropped.nextSetBit(0);
    for (int group = 1; group < bounds.length; group++) {
      Stragglers some = new Stragglers(all);
      for (; place >= 0 && some.count() < GROUP; place = dropped.nextSetBit(place + 1)) {
        some.add(place);
      }
      bounds[group] = some.copy(0, some.count(), stragglers, bounds[group - 1]);
    }
    if (bounds.length > 2) {
      MergeTree.prefetching(stragglers, all, ASSUMED).mergeAll(bounds, 0, bounds.length - 1);
    }
  }

  /** Each search gallops from the goal before. A dropped place stands for the last kept one. */
  private void seekGoals() {
    int low = dropped.nextClearBit(0);
    for (int k = 0; k < goals.length; k++) {
      int from = low;
      int firstStride = Gallop.firstStride((n - low) / (double) (goals.length - k));
      int high = n;
      while (low < high) {
        int probe = Gallop.probe(from, low, high, firstStride);
        if (all.less(stragglers[k], dropped.previousClearBit(probe))) {
          high = probe;
        } else {
          low = probe + 1;
        }
      }
      goals[k] = low;
    }
  }

  private void forEach(Stretches stretches) {
    int position = 0;
    int place = 0;
    int gap = dropped.nextSetBit(0);
    for (int k = 0; k <= goals.length; k++) {
      int goal = k < goals.length ? goals[k] : n;
      while (place < goal) {
        if (place == gap) {
          gap = dropped.nextSetBit(++place);
          continue;
        }
        int stop = gap < 0 ? goal : Math.min(gap, goal);
        int length = Math.min(stop - place, Blocks.LENGTH - Blocks.offsetOf(place));
        stretches.accept(place, position, length);
        place += length;
        position += length;
      }
      if (k < goals.length) {
        stretches.accept(stragglers[k], position++, 1);
      }
    }
  }
}

package org.lasort.internal.core.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.fast.Disorder.Method;

/**
 * Sorts one block after another. For each strip of a block it chooses a method anew, by the recent
 * {@link Disorder} and by what a comparison costs. The runs that result are merged, with each other
 * and with the stragglers.
 */
final class BlockSort {
  /** After these items of a block, the cost is looked at and the rest is prefetched. */
  private static final int FIRST_STRIP = 8;

  /** So few items are likely to be in the cache once their first bytes are. */
  private static final int MOST_IN_CACHE = 4096;

  private final int n;
  private final ComparisonCost cost;
  private final Disorder disorder = new Disorder();
  private final StraightInsertion straight = new StraightInsertion();
  private final GolombInsertion golomb = new GolombInsertion();
  private @Nullable GuidedInsertion guided;
  private @Nullable FingerInsertion finger;
  private int[] bounds = new int[8];

  /** The offsets of the last block, from place 1 on. */
  private final int[] places;

  private int kept;

  /** For blocks out of n items. */
  BlockSort(int n, ComparisonCost cost) {
    this.n = n;
    this.cost = cost;
    places = new int[Math.min(n, Blocks.LENGTH) + 1 + GrowingRun.SHIFT_UNIT];
  }

  /**
   * A sorter that starts afresh but for the search tables. A cheap comparator has none, so the
   * threads of a parallel sort share nothing.
   */
  BlockSort forAnotherSegment() {
    BlockSort other = new BlockSort(n, cost);
    other.guided = guided;
    other.finger = finger;
    return other;
  }

  /**
   * Returns an array with the offsets of a single block from place 1 on, good until the next call.
   * The first {@link #kept} are in clean order. So are the rest: stragglers that belong to other
   * blocks. Equal items are in no promised order.
   *
   * @param number which block of the list it is, as it may have a part of the list's head
   */
  <E extends @Nullable Object> int[] sort(
      Elements<E> block, int number, @Nullable SortedHead<E> head) {
    GrowingRun<E> run = new GrowingRun<>(block, places);
    if (head == null || !head.resume(number, run)) {
      run.open();
    }
    if (run.coming() == 0 || !Probes.looksReversed(block)) {
      complete(run);
      return places;
    }
    Elements<E> mirror = block.mirror();
    run = new GrowingRun<>(mirror, places);
    run.open();
    complete(run);
    int last = run.items.length - 1;
    for (int place = 1; place <= last + 1; place++) {
      places[place] = last - places[place];
    }
    block.copyLabels(mirror, 0, offset -> last - offset);
    return places;
  }

  int kept() {
    return kept;
  }

  Disorder disorder() {
    return disorder;
  }

  /** Sorts a block whose first run is open. */
  private <E extends @Nullable Object> void complete(GrowingRun<E> run) {
    opened(run);
    golomb.reconsider();
    insert(run, FIRST_STRIP, disorder.method(cost));
    // A scan is the same at any cost, and a single block has little to merge after it.
    boolean observed = n > run.items.length || !disorder.isSlight();
    if (observed) {
      cost.observe(run);
    }
    prefetch(run);
    TwoEndedMerge<E> twoEnded = null;
    bounds[0] = 1;
    int runs = 0;
    while (run.coming() > 0) {
      if (!observed && !disorder.isSlight()) {
        cost.observe(run);
        observed = true;
      }
      Method method = disorder.method(cost);
      if (method == Method.MERGED) {
        finish(run, ++runs);
        if (twoEnded == null) {
          twoEnded = new TwoEndedMerge<>(run.elements, run.items.length);
        }
        int count = Math.min(disorder.mergedLength(), run.coming());
        disorder.learnMerged(count, run.openSorted(count, twoEnded) / count);
      } else if (run.closed) {
        finish(run, ++runs);
        run.open();
        opened(run);
        continue;
      } else {
        insert(run, Disorder.STRIP, method);
      }
      if (!cost.isCheap() && !disorder.isSlight()) {
        disorder.learnContinuity(run);
      }
    }
    finish(run, ++runs);
    merge(run, runs);
  }

  private void opened(GrowingRun<?> run) {
    disorder.learnNatural(run.size());
    straight.startRun(run.size());
  }

  private void finish(GrowingRun<?> run, int number) {
    if (number == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * number);
    }
    bounds[number] = run.finish();
  }

  /** Saves time. The first pass of a merged strip overlaps its own misses. */
  private void prefetch(GrowingRun<?> run) {
    Method method = disorder.method(cost);
    boolean inserts = method != Method.SCAN && method != Method.MERGED;
    boolean compares = inserts && (cost.isCheap() ? n > MOST_IN_CACHE : cost.readsFurther());
    boolean scansCold = method == Method.SCAN && n > MOST_IN_CACHE;
    if (!cost.isCheap() || (inserts && !compares) || scansCold) {
      Probes.prefetch(run.items, run.next);
    }
    if (compares) {
      Probes.prefetchByComparing(run);
    }
  }

  private void insert(GrowingRun<?> run, int count, Method method) {
    int start = run.next;
    int limit = start + Math.min(count, run.coming());
    int hops =
        switch (method) {
          case SCAN -> straight.insertFew(run, limit, disorder.reach(cost));
          case STRAIGHT -> straight.insert(run, limit, disorder.reach(cost));
          case FINGER -> finger().insert(run, limit);
          case GOLOMB, MERGED ->
              golomb.fits() ? golomb.insert(run, limit) : guided().insert(run, limit);
          case GUIDED -> guided().insert(run, limit);
        };
    disorder.learn(run.next - start, hops);
  }

  private GuidedInsertion guided() {
    if (guided == null) {
      guided = new GuidedInsertion(cost);
    }
    return guided;
  }

  private FingerInsertion finger() {
    if (finger == null) {
      finger = new FingerInsertion(cost);
    }
    return finger;
  }

  private <E extends @Nullable Object> void merge(GrowingRun<E> run, int runs) {
    MergeTree<E> merger = MergeTree.inCache(places, run.elements, cost);
    merger.mergeAll(bounds, 0, runs);
    Stragglers stragglers = run.stragglers;
    boolean alone = n == run.items.length;
    int low = alone ? 0 : stragglers.rankOf(places[1], 0);
    int high = alone ? stragglers.count() : stragglers.rankOf(places[run.end - 1], low);
    int end = stragglers.copy(low, high, places, run.end);
    merger.merge(1, run.end, end);
    kept = end - 1;
    stragglers.copy(high, stragglers.count(), places, stragglers.copy(0, low, places, end));
  }

  /** Copies the items of the last block in the order of their offsets. */
  void copyInOrder(@Nullable Object[] items, @Nullable Object[] target) {
    int[] places = this.places;
    if (!disorder.isSlight()) {
      for (int k = 0; k < items.length; k++) {
        target[k] = items[places[k + 1]];
      }
      return;
    }
    for (int from = 0, to = 1; from < items.length; from = to++) {
      int shift = places[from + 1] - from;
      while (to < items.length && places[to + 1] - to == shift) {
        to++;
      }
      if (to - from == 1) {
        target[from] = items[from + shift];
      } else {
        System.arraycopy(items, from + shift, target, from, to - from);
      }
    }
  }
}

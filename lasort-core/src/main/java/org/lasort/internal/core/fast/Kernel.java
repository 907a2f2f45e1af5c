package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Arrangement;
import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.Tasks;

/**
 * Turns a predicted order into the clean order, in the least time for a given cost of a comparison.
 *
 * <p>A list that is all {@link SortedHead} needs only a {@link StragglerMerge}. Otherwise the
 * predicted order is cut into {@link Blocks}, each sorted in the cache by {@link BlockSort}. The
 * blocks are then merged, level by level, by a {@link MergeTree}; with good predictions only a few
 * items at each seam move. Stragglers that belong to other blocks skip those levels, and are merged
 * in at the end. Last, {@link TieRepair} restores the input order of equal items.
 *
 * <p>A block's work is bounded, and each level of merging and the repair of ties are linear,
 * whatever the comparator answers, so the worst case is O(n log n). The method is not from the
 * paper and has no bound in terms of each item's error. The pieces depend on n alone, and so do not
 * vary with the threads that run them.
 */
final class Kernel<E extends @Nullable Object> {
  /**
   * One task sorts and merges at most this many blocks. It mends their seams while they are in the
   * cache, and threads wait for each other at fewer levels.
   */
  private static final int SEGMENT = 16;

  /** Among fewer items, the first block is too large a part to sort twice. */
  private static final int LEAST_TO_START_OVER = 16 * Blocks.LENGTH;

  /** A shorter list would notice the few comparisons of a scan that finds no head. */
  private static final int LEAST_SCANNED = 512;

  private final E[] items;
  private final Arrangement start;
  private final @Nullable SortedHead<E> head;
  private final Blocks blocks;
  private final Elements<E> elements;
  private final ComparisonCost cost;
  private final Tasks tasks;

  /**
   * The merges order places, not indices. A run then reads each of its blocks from start to end,
   * where indices would send it all over the input.
   */
  private final int[] places;

  /** For each block that begins a run, the run's end. Its stragglers leave a gap after it. */
  private final int[] ends;

  /** For each block, the places of its stragglers in clean order. */
  private final int[][] stragglers;

  /** For each block whose items have moved, the offset that each had before. */
  private final int[] @Nullable [] origins;

  private Kernel(
      E[] items,
      Arrangement start,
      @Nullable SortedHead<E> head,
      Comparator<? super E> clean,
      ComparisonCost cost,
      Tasks tasks) {
    this.items = items;
    this.start = start;
    this.head = head;
    this.cost = cost;
    this.tasks = tasks;
    blocks = new Blocks(items.length);
    elements = new Elements<>(start.chunks(), clean);
    places = new int[items.length];
    ends = new int[blocks.count()];
    stragglers = new int[blocks.count()][];
    origins = new int[blocks.count()][];
  }

  /** Sorts items, given a copy in predicted order. It writes only after its last comparison. */
  static <E extends @Nullable Object> void sort(
      E[] items, Arrangement start, Comparator<? super E> clean, ComparisonCost cost, Tasks tasks) {
    int n = items.length;
    SortedHead<E> head = null;
    if (n >= LEAST_SCANNED) {
      head = SortedHead.of(new Elements<E>(start.chunks(), clean), n, items);
      if (head.length() == n) {
        StragglerMerge.sort(head, start.indices(), items);
        return;
      }
    }
    if (n <= Blocks.LENGTH) {
      sortOneBlock(items, start, head, clean, cost);
      return;
    }
    Kernel<E> kernel = new Kernel<>(items, start, head, clean, cost, tasks);
    BlockSort first = new BlockSort(n, cost);
    kernel.sortBlock(0, first);
    if (n >= LEAST_TO_START_OVER && first.disorder().isGreat() && kernel.looksUseless()) {
      // The input order is no worse, and is likely to be the order of memory.
      kernel = new Kernel<>(items, Arrangement.asGiven(items), null, clean, cost, tasks);
      kernel.sortBlock(0, first);
    }
    kernel.sortRest(first);
  }

  /** Saves time: a short list needs none of the kernel's arrays. */
  private static <E extends @Nullable Object> void sortOneBlock(
      E[] items,
      Arrangement start,
      @Nullable SortedHead<E> head,
      Comparator<? super E> clean,
      ComparisonCost cost) {
    int n = items.length;
    if (n < 2) {
      return;
    }
    Elements<E> block = new Elements<>(start.chunks(), clean);
    BlockSort sorter = new BlockSort(n, cost);
    int[] offsets = sorter.sort(block, 0, head);
    if (block.sawTie()) {
      int[] places = Arrays.copyOfRange(offsets, 1, n + 1);
      new TieRepair(places, start.indices().get(), block).restoreInputOrder();
      System.arraycopy(places, 0, offsets, 1, n);
    }
    sorter.copyInOrder(block.blocks[0], items);
  }

  private boolean looksUseless() {
    return start.moved() && Probes.looksUseless(elements, Blocks.LENGTH, items.length);
  }

  /** Goes on from the first block, with what its sorter has learned. */
  private void sortRest(BlockSort first) {
    // A power of two, so that the tree of merges is balanced.
    int segments = Integer.highestOneBit(2 * ((blocks.count() - 1) / SEGMENT) + 1);
    tasks.run(
        segments,
        this::newMerger,
        (merger, segment) -> {
          int from = firstBlock(segment, segments);
          int to = firstBlock(segment + 1, segments);
          BlockSort sorter = segment == 0 ? first : first.forAnotherSegment();
          for (int block = Math.max(1, from); block < to; block++) {
            sortBlock(block, sorter);
          }
          merge(to - from, run -> from + run, merger);
        });
    for (int left = segments; left > 1; left /= Math.min(left, MultiwayMerge.MOST_RUNS)) {
      int runs = left;
      int ways = Math.min(runs, MultiwayMerge.MOST_RUNS);
      tasks.run(
          runs / ways,
          this::newMerger,
          (merger, group) -> merge(ways, run -> firstBlock(group * ways + run, runs), merger));
    }
    mergeStragglers();
    if (elements.sawTie()) {
      new TieRepair(places, indices(), elements).restoreInputOrder();
    }
    tasks.run(
        blocks.count(), b -> elements.copy(places, blocks.start(b), blocks.start(b + 1), items));
  }

  /** Where a part starts, if the blocks are shared evenly among so many. */
  private int firstBlock(int part, int parts) {
    return (int) ((long) part * blocks.count() / parts);
  }

  /**
   * Leaves the block's items in an array of the caller's type, so that their classes are checked
   * while they are in the cache, and not at the end. If few will move, they keep their places.
   */
  private void sortBlock(int block, BlockSort sorter) {
    int from = blocks.start(block);
    int length = blocks.length(block);
    E[] predicted = elements.blocks[block];
    if (sorter.disorder().isSlight()) {
      elements.retype(block, items);
    }
    Elements<E> alone = elements.only(block);
    int[] offsets = sorter.sort(alone, block, head);
    if (sorter.disorder().isSlight() && elements.blocks[block].getClass() == items.getClass()) {
      System.arraycopy(offsets, 1, places, from, length);
      elements.copyLabels(alone, block, offset -> offset);
    } else {
      elements.blocks[block] = Items.newArray(items, length);
      sorter.copyInOrder(predicted, elements.blocks[block]);
      int[] origin = Arrays.copyOfRange(offsets, 1, length + 1);
      origins[block] = origin;
      Blocks.fillWithOffsets(places, from, 0, length);
      elements.copyLabels(alone, block, offset -> origin[offset]);
    }
    int[] places = this.places;
    for (int place = from; place < from + length; place++) {
      places[place] += from;
    }
    ends[block] = from + sorter.kept();
    stragglers[block] = Arrays.copyOfRange(places, ends[block], from + length);
  }

  private MergeTree<E> newMerger() {
    return MergeTree.prefetching(places, elements, cost);
  }

  /** Closes the gaps between neighbouring runs, given the first block of each, and merges them. */
  private void merge(int runs, IntUnaryOperator blockOfRun, MergeTree<E> merger) {
    int[] bounds = new int[runs + 1];
    bounds[0] = blocks.start(blockOfRun.applyAsInt(0));
    for (int run = 0; run < runs; run++) {
      int block = blockOfRun.applyAsInt(run);
      int length = ends[block] - blocks.start(block);
      if (bounds[run] < blocks.start(block)) {
        System.arraycopy(places, blocks.start(block), places, bounds[run], length);
      }
      bounds[run + 1] = bounds[run] + length;
    }
    ends[blockOfRun.applyAsInt(0)] = bounds[runs];
    merger.mergeAll(bounds, 0, runs);
  }

  private void mergeStragglers() {
    int[] bounds = new int[blocks.count() + 1];
    bounds[0] = ends[0];
    for (int block = 0; block < blocks.count(); block++) {
      System.arraycopy(stragglers[block], 0, places, bounds[block], stragglers[block].length);
      bounds[block + 1] = bounds[block] + stragglers[block].length;
    }
    MergeTree<E> merger = newMerger();
    merger.mergeAll(bounds, 0, blocks.count());
    merger.merge(0, ends[0], places.length);
  }

  /** For each place, its item's index in the input. */
  private int[] indices() {
    int[] indices = start.indices().get();
    for (int block = 0; block < origins.length; block++) {
      int[] origin = origins[block];
      if (origin != null) {
        int from = blocks.start(block);
        int[] before = Arrays.copyOfRange(indices, from, from + origin.length);
        for (int k = 0; k < origin.length; k++) {
          indices[from + k] = before[origin[k]];
        }
      }
    }
    return indices;
  }
}

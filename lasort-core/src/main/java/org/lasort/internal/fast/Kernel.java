package org.lasort.internal.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.order.Items;
import org.lasort.internal.order.Tasks;

/**
 * Turns a predicted order into the clean order, in the least time for a cheap comparator.
 *
 * <p>The predicted order is cut into {@link Blocks}, each sorted in the cache by {@link BlockSort}.
 * The blocks are then merged in pairs, level by level, by a {@link Merger}; with good predictions
 * only a few items at each seam move. Last, {@link Ties} restores the input order of equal items.
 *
 * <p>Insertion and the repair of ties are linear and each level of merging is too, whatever the
 * comparator answers, so the worst case is O(n log n). The method is not from the paper and has no
 * bound in terms of each item's error. The pieces depend on n alone, and so do not vary with the
 * threads that run them.
 */
final class Kernel<E extends @Nullable Object> {
  private final int[] indices;
  private final Source<E> source;
  private final Blocks blocks;
  private final Comparisons clean;

  /**
   * The merges order places, not indices. A run then reads each of its blocks from start to end,
   * where indices would send it all over the input.
   */
  private final int[] places;

  private Kernel(int[] indices, Source<E> source) {
    this.indices = indices;
    this.source = source;
    blocks = new Blocks(indices.length);
    clean = new Comparisons(indices.length, source::compare);
    places = new int[indices.length];
  }

  /**
   * Sorts the items.
   *
   * @param indices the predicted order; on return, each block of it is sorted
   * @return places in {@code indices}, least item first
   */
  static <E extends @Nullable Object> int[] sort(int[] indices, Source<E> source, Tasks tasks) {
    return new Kernel<>(indices, source).sort(tasks);
  }

  private int[] sort(Tasks tasks) {
    tasks.run(blocks.count(), this::sortBlock);
    for (int level = 1; level < blocks.count(); level *= 2) {
      int width = level;
      int pairs = (blocks.count() + width - 1) / (2 * width);
      tasks.run(pairs, pair -> merge(2 * width * pair, width));
    }
    if (clean.sawTie()) {
      new Ties(places, indices, clean).restoreInputOrder();
    }
    return places;
  }

  private void sortBlock(int block) {
    int start = blocks.start(block);
    int length = blocks.length(block);
    E[] elements = source.elements(block);
    Comparator<? super E> comparator = source.comparator(block);
    Comparisons within = new Comparisons(length, Items.byIndex(elements, comparator));
    int[] offsets = BlockSort.order(elements, length, comparator, within);
    source.blockSorted(block, offsets);
    if (within.sawTie()) {
      for (int k = 0; k < length; k++) {
        if (within.isTied(offsets[k])) {
          clean.markTied(start + k);
        }
      }
    }
    for (int k = 0; k < length; k++) {
      offsets[k] = indices[start + offsets[k]];
      places[start + k] = start + k;
    }
    System.arraycopy(offsets, 0, indices, start, length);
  }

  /** Merges the run of {@code width} blocks that starts at a block with the run after it. */
  private void merge(int block, int width) {
    new Merger(places, clean, source::prefetch)
        .merge(blocks.start(block), blocks.start(block + width), blocks.start(block + 2 * width));
  }
}

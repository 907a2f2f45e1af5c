package org.lasort.internal.core.fast;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A prefix of the list that is sorted once a few outliers are dropped. It is found by a scan that
 * moves no item, as in drop-merge sort.
 *
 * @param all the whole list, with labels for the ties that the scan found
 * @param length the length of the prefix, including the dropped items
 */
record SortedPrefix<E extends @Nullable Object>(Elements<E> all, int length, BitSet dropped) {
  /** An item that is more than this many places from where it belongs is an outlier. */
  private static final int OUTLIER_DISTANCE = 4;

  // Each item in order earns the scan one credit, and the scan ends when it cannot pay for a drop.
  // Dropping an item that is near its place costs more, as insertion would place it cheaply.
  private static final int OUTLIER_COST = 32;
  private static final int NEAR_ITEM_COST = 128;
  private static final int INITIAL_CREDIT = 3 * OUTLIER_COST;
  private static final int MAX_CREDIT = 12 * OUTLIER_COST;

  /** A shorter part of a block may ascend by chance, and its dropped items may not be outliers. */
  private static final int MIN_REUSED_LENGTH = 32;

  /** Scans n items. The blocks that it completes get the array type of {@code template}. */
  static <E extends @Nullable Object> SortedPrefix<E> scan(Elements<E> all, int n, E[] template) {
    Blocks blocks = new Blocks(n);
    BitSet dropped = new BitSet();
    int credit = INITIAL_CREDIT;
    int lastKept = 0;
    int next = 1;
    for (int block = 0; block < blocks.count(); block++) {
      if (block > 0) {
        Prefetch.touch(all.blocks[block], 0);
      }
      int end = blocks.start(block + 1);
      while (next < end) {
        int descent = all.endOfAscent(lastKept, next);
        lastKept = descent > next ? descent - 1 : lastKept;
        credit = Math.min(MAX_CREDIT, credit + descent - next);
        next = descent;
        if (next == end) {
          break;
        }
        if (credit < OUTLIER_COST) {
          return new SortedPrefix<>(all, next, dropped);
        }
        int before = earlierKept(lastKept, dropped);
        boolean nextIsOutlier = before >= 0 && all.less(next, before);
        boolean lastIsOutlier =
            !nextIsOutlier && all.less(next + Math.min(OUTLIER_DISTANCE, n - 1 - next), lastKept);
        credit -= nextIsOutlier || lastIsOutlier ? OUTLIER_COST : NEAR_ITEM_COST;
        if (lastIsOutlier) {
          dropped.set(lastKept);
          lastKept = dropped.previousClearBit(lastKept);
          lastKept = lastKept < 0 ? next++ : lastKept;
        } else {
          dropped.set(next++);
        }
      }
      all.convertArrayType(block, template);
    }
    return new SortedPrefix<>(all, n, dropped);
  }

  /** Steps back over {@link #OUTLIER_DISTANCE} kept items. Returns -1 if there are too few. */
  private static int earlierKept(int position, BitSet dropped) {
    int found = position;
    for (int k = 0; k < OUTLIER_DISTANCE && found >= 0; k++) {
      found = dropped.previousClearBit(found - 1);
    }
    return found;
  }

  /** Opens a block's first run with its part of the prefix. Returns false if that is too short. */
  boolean openFirstRun(int block, GrowingRun<E> run) {
    Blocks blocks = new Blocks(length);
    int start = blocks.start(block);
    int count = blocks.length(block);
    if (count < MIN_REUSED_LENGTH || dropped.nextClearBit(start) >= start + count) {
      return false;
    }
    run.openWithPrefix(count, dropped.get(start, start + count));
    run.elements().inheritTieLabels(all, block);
    return true;
  }
}

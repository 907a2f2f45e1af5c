package org.lasort.internal.baselines;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.GallopingMerge;

/**
 * Drop-merge sort (Emil Ernerfeldt, after Jackson and others): keep an ascending subsequence, drop
 * the other items, sort those and merge them back. About n + O(k log n) comparisons when k items
 * are out of place. Here {@link Powersort} sorts the dropped items and the merge gallops; both save
 * comparisons over the original's quicksort and plain merge.
 */
public final class DropMergeSort extends PresortedBaseline {
  /** As in the original, the scan backtracks after this many drops in a row. */
  private static final int RECENCY = 8;

  /** As in the original, the scan stops if it drops more than this share of the first quarter. */
  private static final double MAX_DROPPED_SHARE = 0.6;

  @Override
  void sortIndices(int[] items, IndexComparator order) {
    Scan scan = new Scan(items.clone(), items, order);
    int n = items.length;
    scan.advanceTo(n / 4);
    if (scan.droppedCount <= MAX_DROPPED_SHARE * scan.next) {
      scan.advanceTo(n);
    }
    int[] rest = scan.notKept();
    new Powersort().sortIndices(rest, order);
    System.arraycopy(rest, 0, items, scan.keptCount, rest.length);
    new GallopingMerge(items, order).merge(0, scan.keptCount, n);
  }

  private static final class Scan {
    private final int[] input;
    private final int[] kept;
    private final int[] dropped;
    private final IndexComparator order;
    private int next;
    private int keptCount;
    private int droppedCount;
    private int dropsInRow;

    Scan(int[] input, int[] kept, IndexComparator order) {
      this.input = input;
      this.kept = kept;
      this.order = order;
      dropped = new int[input.length];
    }

    void advanceTo(int end) {
      while (next < end) {
        int item = input[next];
        if (keptCount == 0 || order.compare(item, kept[keptCount - 1]) >= 0) {
          keepNext();
        } else if (dropsInRow == 0
            && keptCount > 1
            && order.compare(item, kept[keptCount - 2]) >= 0) {
          dropLastKept();
          keepNext();
        } else if (dropsInRow < RECENCY) {
          dropped[droppedCount++] = input[next++];
          dropsInRow++;
        } else {
          backtrack();
        }
      }
    }

    /** Returns the dropped items, followed by those that the scan did not reach. */
    int[] notKept() {
      int unread = input.length - next;
      int[] rest = Arrays.copyOf(dropped, droppedCount + unread);
      System.arraycopy(input, next, rest, droppedCount, unread);
      return rest;
    }

    private void keepNext() {
      kept[keptCount++] = input[next++];
      dropsInRow = 0;
    }

    private void dropLastKept() {
      dropped[droppedCount++] = kept[--keptCount];
    }

    /**
     * Undoes the latest drops, and drops kept items until one of those items can be kept instead.
     */
    private void backtrack() {
      int greatest = input[next];
      for (; dropsInRow > 0; dropsInRow--) {
        droppedCount--;
        next--;
        if (order.compare(input[next], greatest) > 0) {
          greatest = input[next];
        }
      }
      do {
        dropLastKept();
      } while (keptCount > 0 && order.compare(greatest, kept[keptCount - 1]) < 0);
    }
  }
}

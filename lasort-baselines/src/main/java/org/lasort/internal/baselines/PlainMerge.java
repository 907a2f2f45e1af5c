package org.lasort.internal.baselines;

import java.util.function.Consumer;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;

/** The four baselines of the paper's experiments that are built on the textbook merge. */
public final class PlainMerge {
  /**
   * Top-down merge sort with no test for order: between about half of n log2 n comparisons, on
   * sorted input, and n log2 n.
   */
  public static final PositionalSorter TOP_DOWN =
      of(sorter -> sorter.topDown(0, sorter.items.length));

  /**
   * What the paper calls Tim Sort: straight insertion in blocks of 32, then merges from the bottom
   * up. It neither finds runs nor gallops, so even sorted input costs O(n log n).
   */
  public static final PositionalSorter PAPER_TIMSORT = of(PlainMerge::bottomUp);

  /**
   * Odd-Even Straight Merge Sort (Estivill-Castro and Wood). A range that is not sorted yet is
   * halved, each half is split into its odd and its even indices, and the four parts are sorted and
   * merged. That split halves the distance between items that are out of order, so local disorder
   * is soon gone. O(n log n) comparisons at worst, and n - 1 on sorted input.
   */
  public static final PositionalSorter ODD_EVEN =
      of(sorter -> sorter.oddEven(0, sorter.items.length));

  /**
   * Cook-Kim division. A scan keeps an ascending stack; an item that is less than the top is moved
   * to a side list together with the top. Each half of the side list is sorted in the same way and
   * merged in. O(n + k log k) comparisons if removing k items would leave the rest sorted.
   */
  public static final PositionalSorter COOK_KIM =
      of(sorter -> sorter.cookKim(0, sorter.items.length));

  /** This is the length that the paper's authors use. */
  private static final int BLOCK_LENGTH = 32;

  private final int[] items;
  private final int[] tmp;
  private final IndexComparator order;

  PlainMerge(int[] items, IndexComparator order) {
    this.items = items;
    this.order = order;
    tmp = new int[items.length];
  }

  private static PositionalSorter of(Consumer<PlainMerge> sort) {
    return new PresortedBaseline() {
      @Override
      void sortIndices(int[] items, IndexComparator order) {
        sort.accept(new PlainMerge(items, order));
      }
    };
  }

  void topDown(int from, int to) {
    if (to - from > 1) {
      int middle = (from + to + 1) >>> 1;
      topDown(from, middle);
      topDown(middle, to);
      merge(from, middle, to);
    }
  }

  private void bottomUp() {
    int n = items.length;
    for (int next = 1; next < n; next++) {
      int item = items[next];
      int place = next;
      for (; place % BLOCK_LENGTH != 0 && order.compare(item, items[place - 1]) < 0; place--) {
        items[place] = items[place - 1];
      }
      items[place] = item;
    }
    for (long width = BLOCK_LENGTH; width < n; width *= 2) {
      for (long from = 0; from + width < n; from += 2 * width) {
        merge((int) from, (int) (from + width), (int) Math.min(from + 2 * width, n));
      }
    }
  }

  private void oddEven(int from, int to) {
    if (!isSorted(from, to)) {
      int middle = (from + to) >>> 1;
      sortOddAndEven(from, middle);
      sortOddAndEven(middle, to);
      merge(from, middle, to);
    }
  }

  private void sortOddAndEven(int from, int to) {
    int oddCount = (to - from) / 2;
    int middle = to - oddCount;
    for (int k = 0; k < oddCount; k++) {
      tmp[k] = items[from + 2 * k + 1];
    }
    for (int k = 1; from + k < middle; k++) {
      items[from + k] = items[from + 2 * k];
    }
    System.arraycopy(tmp, 0, items, middle, oddCount);
    oddEven(from, middle);
    oddEven(middle, to);
    merge(from, middle, to);
  }

  private void cookKim(int from, int to) {
    if (isSorted(from, to)) {
      return;
    }
    int stackEnd = from;
    int removed = 0;
    for (int next = from; next < to; next++) {
      int item = items[next];
      if (stackEnd > from && order.compare(item, items[stackEnd - 1]) < 0) {
        tmp[removed++] = item;
        tmp[removed++] = items[--stackEnd];
      } else {
        items[stackEnd++] = item;
      }
    }
    System.arraycopy(tmp, 0, items, stackEnd, removed);
    int middle = (stackEnd + to) >>> 1;
    cookKim(stackEnd, middle);
    cookKim(middle, to);
    merge(from, stackEnd, middle);
    merge(from, middle, to);
  }

  /** Merges the runs {@code [from, middle)} and {@code [middle, to)}, without galloping. */
  private void merge(int from, int middle, int to) {
    System.arraycopy(items, from, tmp, from, middle - from);
    int left = from;
    int right = middle;
    int out = from;
    while (left < middle && right < to) {
      items[out++] = order.compare(items[right], tmp[left]) < 0 ? items[right++] : tmp[left++];
    }
    System.arraycopy(tmp, left, items, out, middle - left);
  }

  /** Whether the range is sorted. Stops at the first descent. */
  private boolean isSorted(int from, int to) {
    for (int k = from + 1; k < to; k++) {
      if (order.compare(items[k], items[k - 1]) < 0) {
        return false;
      }
    }
    return true;
  }
}

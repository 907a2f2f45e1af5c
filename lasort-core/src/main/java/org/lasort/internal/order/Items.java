package org.lasort.internal.order;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;

/** The bridge between a caller's items and sorters that see indices only. */
public final class Items {
  private Items() {}

  /** A copy of the list that can be read by index in constant time. */
  @SuppressWarnings("unchecked") // The array never leaves code that treats T as Object.
  public static <T extends @Nullable Object> T[] snapshot(List<T> items) {
    return (T[]) items.toArray();
  }

  /** The comparator, asked by index. */
  public static <T extends @Nullable Object> IndexComparator byIndex(
      T[] items, Comparator<? super T> comparator) {
    return (i, j) -> comparator.compare(items[i], items[j]);
  }

  /** Puts the item that was at {@code order[k]} at {@code k}. */
  public static <T extends @Nullable Object> void rearrange(T[] items, int[] order) {
    T[] before = Arrays.copyOf(items, items.length);
    for (int k = 0; k < order.length; k++) {
      items[k] = before[order[k]];
    }
  }

  /** Overwrites the list in linear time, whether or not it has random access. */
  public static <T extends @Nullable Object> void writeBack(T[] sorted, List<T> items) {
    ListIterator<T> cursor = items.listIterator();
    for (T item : sorted) {
      cursor.next();
      cursor.set(item);
    }
  }
}

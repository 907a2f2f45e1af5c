package org.lasort.internal.order;

import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;

/** The bridge between a caller's items and sorters that see indices only. */
public final class Items {
  /**
   * Items move through arrays this short, which are always allocated young. G1 makes each store
   * into a large or old array pay for a memory fence, but a bulk copy pays only once.
   */
  private static final int CHUNK = 4096;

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
    rearrange(items, order, Tasks.SEQUENTIAL);
  }

  /** As {@link #rearrange(Object[], int[])}, with a choice of threads. */
  public static <T extends @Nullable Object> void rearrange(T[] items, int[] order, Tasks tasks) {
    int n = order.length;
    int count = n / CHUNK + 1;
    @Nullable Object[][] chunks = new Object[count][];
    tasks.run(
        count,
        c -> chunks[c] = gather(items, order, Tasks.cut(n, count, c), Tasks.cut(n, count, c + 1)));
    tasks.run(
        count,
        c -> System.arraycopy(chunks[c], 0, items, Tasks.cut(n, count, c), chunks[c].length));
  }

  private static @Nullable Object[] gather(
      @Nullable Object[] items, int[] order, int from, int to) {
    @Nullable Object[] chunk = new Object[to - from];
    for (int k = 0; k < chunk.length; k++) {
      chunk[k] = items[order[from + k]];
    }
    return chunk;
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

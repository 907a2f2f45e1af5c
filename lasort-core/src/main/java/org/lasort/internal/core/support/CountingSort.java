package org.lasort.internal.core.support;

import org.jspecify.annotations.Nullable;

/** A stable counting sort in one pass, for keys whose counters fit the cache. Used once. */
final class CountingSort {
  /**
   * This many places are found before any is written to. A processor that may not let loads pass a
   * store of unknown address would otherwise wait for each counter in turn.
   */
  private static final int BATCH = 512;

  /**
   * Items are scattered faster into one array than into chunks, while that array is under 512 KB.
   * From there G1 may put it among the old objects, where each store costs more.
   */
  private static final int MOST_IN_ONE_ARRAY = (1 << 17) - 16;

  private final int[] keys;
  private final int least;
  private final int[] next;
  private final int[] places;

  CountingSort(int[] keys, KeyRange range) {
    this.keys = keys;
    least = range.least();
    next = count(keys, least, (int) range.size());
    sizesToStarts(next);
    places = new int[Math.min(keys.length, BATCH)];
  }

  /** The indices by rising key. */
  int[] order() {
    int[] order = new int[keys.length];
    for (int from = 0; from < keys.length; from += BATCH) {
      int length = findPlaces(from);
      for (int k = 0; k < length; k++) {
        order[places[k]] = from + k;
      }
    }
    return order;
  }

  /** Moves the items into the order of their keys. */
  void arrange(@Nullable Object[] items) {
    System.arraycopy(arranged(items), 0, items, 0, keys.length);
  }

  /** The items in the order of their keys, in chunks of their own type. */
  @Nullable Object[][] chunks(@Nullable Object[] items) {
    int n = keys.length;
    if (n <= Items.CHUNK) {
      return new Object[][] {arranged(items)};
    }
    if (n <= MOST_IN_ONE_ARRAY) {
      return Items.chunks(arranged(items));
    }
    @Nullable Object[][] chunks = new Object[(n - 1) / Items.CHUNK + 1][];
    for (int c = 0; c < chunks.length; c++) {
      chunks[c] = Items.newArray(items, Math.min(Items.CHUNK, n - c * Items.CHUNK));
    }
    for (int from = 0; from < n; from += BATCH) {
      int length = findPlaces(from);
      for (int k = 0; k < length; k++) {
        chunks[places[k] >>> Items.CHUNK_BITS][places[k] & (Items.CHUNK - 1)] = items[from + k];
      }
    }
    return chunks;
  }

  /**
   * The copy has the items' own type. Each store then reads its item's class in input order, which
   * is often the order of memory, and so warms the cache. A short list ends before the processor
   * has begun to read ahead, so it is prefetched.
   */
  private @Nullable Object[] arranged(@Nullable Object[] items) {
    if (keys.length <= Items.CHUNK) {
      for (Object item : items) {
        Items.prefetch(item);
      }
    }
    @Nullable Object[] arranged = Items.newArray(items, keys.length);
    for (int from = 0; from < keys.length; from += BATCH) {
      int length = findPlaces(from);
      for (int k = 0; k < length; k++) {
        arranged[places[k]] = items[from + k];
      }
    }
    return arranged;
  }

  private int findPlaces(int from) {
    int length = Math.min(BATCH, keys.length - from);
    for (int k = 0; k < length; k++) {
      places[k] = next[keys[from + k] - least]++;
    }
    return length;
  }

  private static int[] count(int[] keys, int least, int range) {
    int[] sizes = new int[range];
    for (int key : keys) {
      sizes[key - least]++;
    }
    return sizes;
  }

  /** Replaces each size with the sum of those before it. */
  static void sizesToStarts(int[] sizes) {
    int start = 0;
    for (int i = 0; i < sizes.length; i++) {
      int size = sizes[i];
      sizes[i] = start;
      start += size;
    }
  }
}

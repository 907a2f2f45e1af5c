package org.lasort.internal.core.support;

import java.util.Arrays;

/**
 * A stable radix sort of indices by int keys, for keys too many or too sparse for one counting
 * sort. One pass over memory distributes the indices into buckets by their keys' leading bits. Each
 * bucket is then sorted within the cache, least significant digit first.
 */
final class RadixOrder {
  /** A bucket of about 4096 entries, with its counters, fits the first-level cache. */
  private static final int BUCKET_BITS = 12;

  /** With more than 1024 buckets open at once, their cache lines crowd each other out. */
  private static final int MAX_LEADING_BITS = 10;

  /** The counters of a digit stay within the second-level cache. */
  private static final int MAX_DIGIT_BITS = 16;

  /** Each task counts a slice of this many keys, beside which its own counters cost little. */
  private static final int SLICE_LENGTH = 1 << 16;

  /** Up to this bucket size, insertion sort costs less than clearing and summing counters. */
  private static final int MAX_INSERTION_SORT = 32;

  private final int[] keys;
  private final int minKey;
  private final int lowBits;
  private final int indexBits;
  private final int buckets;
  private final int slices;

  /**
   * The result. Until a bucket is sorted, the bits above each index hold the low bits of its key.
   */
  private final int[] order;

  private RadixOrder(int[] keys, KeyRange range) {
    this.keys = keys;
    minKey = range.min();
    indexBits = Bits.length(keys.length - 1);
    int leadingBits = Math.min(MAX_LEADING_BITS, Math.max(0, indexBits - BUCKET_BITS));
    lowBits = Math.max(0, Bits.length(range.max() - minKey) - leadingBits);
    buckets = bucketOf(range.max()) + 1;
    slices = (keys.length - 1) / SLICE_LENGTH + 1;
    order = new int[keys.length];
  }

  /** Returns the indices in ascending order of their keys. */
  static int[] of(int[] keys, KeyRange range, Tasks tasks) {
    return new RadixOrder(keys, range).sort(tasks);
  }

  private int[] sort(Tasks tasks) {
    if (buckets == 1) {
      new BucketSorter().sortSingleBucket();
      return order;
    }
    int[][] next = new int[slices][];
    tasks.run(slices, slice -> next[slice] = count(slice));
    int[] starts = new int[buckets + 1];
    for (int bucket = 0; bucket < buckets; bucket++) {
      int start = starts[bucket];
      for (int[] ofSlice : next) {
        int size = ofSlice[bucket];
        ofSlice[bucket] = start;
        start += size;
      }
      starts[bucket + 1] = start;
    }
    tasks.run(slices, slice -> distribute(slice, next[slice]));
    tasks.run(
        buckets,
        BucketSorter::new,
        (sorter, bucket) -> sorter.sortBucket(starts[bucket], starts[bucket + 1] - starts[bucket]));
    return order;
  }

  private int sliceStart(int slice) {
    return (int) ((long) keys.length * slice / slices);
  }

  private int bucketOf(int key) {
    return (int) (Integer.toUnsignedLong(key - minKey) >>> lowBits);
  }

  private int[] count(int slice) {
    int[] sizes = new int[buckets];
    for (int i = sliceStart(slice), to = sliceStart(slice + 1); i < to; i++) {
      sizes[bucketOf(keys[i])]++;
    }
    return sizes;
  }

  private void distribute(int slice, int[] next) {
    for (int i = sliceStart(slice), to = sliceStart(slice + 1); i < to; i++) {
      int key = keys[i];
      order[next[bucketOf(key)]++] = (key - minKey) << indexBits | i;
    }
  }

  /** Sorts one bucket at a time, with scratch arrays that belong to one thread. */
  private final class BucketSorter {
    /** Each entry has a key's low bits in its high half, and the key's index in its low half. */
    private long[] entries = {};

    private long[] tmp = {};
    private int[] next = {};

    /** Saves time: a single bucket needs no distribution pass. */
    void sortSingleBucket() {
      entries = new long[keys.length];
      for (int i = 0; i < keys.length; i++) {
        entries[i] = (long) (keys[i] - minKey) << Integer.SIZE | i;
      }
      orderEntries(0, keys.length);
    }

    void sortBucket(int from, int size) {
      load(from, size);
      orderEntries(from, size);
    }

    private void orderEntries(int from, int size) {
      if (size <= MAX_INSERTION_SORT || lowBits == 0) {
        insertionSort(size);
        for (int k = 0; k < size; k++) {
          order[from + k] = (int) entries[k];
        }
        return;
      }
      int passes = (lowBits - 1) / Math.min(MAX_DIGIT_BITS, Bits.length(size) + 1) + 1;
      int digitBits = (lowBits - 1) / passes + 1;
      if (next.length != 1 << digitBits) {
        next = new int[1 << digitBits];
      }
      int shift = Integer.SIZE;
      for (int pass = 1; pass < passes; pass++, shift += digitBits) {
        orderByDigit(size, shift);
      }
      findStarts(size, shift);
      for (int k = 0; k < size; k++) {
        order[from + next[digit(entries[k], shift)]++] = (int) entries[k];
      }
    }

    private void load(int from, int size) {
      if (entries.length < size) {
        entries = new long[Math.max(size, size + size / 8)];
      }
      boolean packed = lowBits + indexBits <= Integer.SIZE;
      int indexMask = (1 << indexBits) - 1;
      long lowMask = (1L << lowBits) - 1;
      for (int k = 0; k < size; k++) {
        int index = order[from + k] & indexMask;
        int key = packed ? order[from + k] >>> indexBits : keys[index] - minKey;
        entries[k] = (key & lowMask) << Integer.SIZE | index;
      }
    }

    private void orderByDigit(int size, int shift) {
      long[] target = tmp.length < size ? new long[entries.length] : tmp;
      findStarts(size, shift);
      for (int k = 0; k < size; k++) {
        target[next[digit(entries[k], shift)]++] = entries[k];
      }
      tmp = entries;
      entries = target;
    }

    private void findStarts(int size, int shift) {
      Arrays.fill(next, 0);
      for (int k = 0; k < size; k++) {
        next[digit(entries[k], shift)]++;
      }
      CountingSort.sizesToStarts(next);
    }

    private int digit(long entry, int shift) {
      return (int) (entry >>> shift) & (next.length - 1);
    }

    /** This is also used for a large bucket of equal keys, on which it takes linear time. */
    private void insertionSort(int size) {
      for (int k = 1; k < size; k++) {
        long entry = entries[k];
        int hole = k;
        for (; hole > 0 && entries[hole - 1] >>> Integer.SIZE > entry >>> Integer.SIZE; hole--) {
          entries[hole] = entries[hole - 1];
        }
        entries[hole] = entry;
      }
    }
  }
}

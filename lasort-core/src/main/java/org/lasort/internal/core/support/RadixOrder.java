package org.lasort.internal.core.support;

import java.util.Arrays;

/**
 * A stable ordering of int keys in linear time, for keys too many or too sparse for one counting
 * sort. One pass over memory deals the indices into buckets by their keys' leading bits; each
 * bucket is then finished in the cache, least significant digit first.
 */
final class RadixOrder {
  /** A bucket of about 4096 entries, with its counters, fits the first-level cache. */
  private static final int BUCKET_BITS = 12;

  /** With more than 1024 buckets open at once, their cache lines crowd each other out. */
  private static final int MOST_LEADING_BITS = 10;

  /** The counters of a digit stay within the second-level cache. */
  private static final int MOST_DIGIT_BITS = 16;

  /** Long enough that a slice's counters cost little beside its keys. */
  private static final int SLICE = 1 << 16;

  /** Up to here, insertion costs less than clearing and summing counters. */
  private static final int INSERTION_LIMIT = 32;

  private final int[] keys;
  private final int least;
  private final int lowBits;
  private final int indexBits;
  private final int buckets;
  private final int slices;

  /** While an index waits in its bucket, the bits above it hold its key's lowest. */
  private final int[] order;

  private RadixOrder(int[] keys, KeyRange range) {
    this.keys = keys;
    least = range.least();
    indexBits = Bits.length(keys.length - 1);
    int leadingBits = Math.min(MOST_LEADING_BITS, Math.max(0, indexBits - BUCKET_BITS));
    lowBits = Math.max(0, Bits.length(range.greatest() - least) - leadingBits);
    buckets = bucketOf(range.greatest()) + 1;
    slices = (keys.length - 1) / SLICE + 1;
    order = new int[keys.length];
  }

  /** The indices by rising key. */
  static int[] of(int[] keys, KeyRange range, Tasks tasks) {
    return new RadixOrder(keys, range).sort(tasks);
  }

  private int[] sort(Tasks tasks) {
    if (buckets == 1) {
      new Finisher().finishAll();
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
    tasks.run(slices, slice -> deal(slice, next[slice]));
    tasks.run(
        buckets,
        Finisher::new,
        (finisher, bucket) -> finisher.finish(starts[bucket], starts[bucket + 1] - starts[bucket]));
    return order;
  }

  private int start(int slice) {
    return (int) ((long) keys.length * slice / slices);
  }

  private int bucketOf(int key) {
    return (int) (Integer.toUnsignedLong(key - least) >>> lowBits);
  }

  private int[] count(int slice) {
    int[] sizes = new int[buckets];
    for (int i = start(slice), to = start(slice + 1); i < to; i++) {
      sizes[bucketOf(keys[i])]++;
    }
    return sizes;
  }

  private void deal(int slice, int[] next) {
    for (int i = start(slice), to = start(slice + 1); i < to; i++) {
      int key = keys[i];
      order[next[bucketOf(key)]++] = (key - least) << indexBits | i;
    }
  }

  /** One thread's scratch arrays, for ordering a bucket at a time. */
  private final class Finisher {
    /** A key's low bits in the high half, and its index in the low half. */
    private long[] entries = {};

    private long[] spare = {};
    private int[] next = {};

    /** Saves time: a single bucket needs no dealing. */
    void finishAll() {
      entries = new long[keys.length];
      for (int i = 0; i < keys.length; i++) {
        entries[i] = (long) (keys[i] - least) << Integer.SIZE | i;
      }
      orderEntries(0, keys.length);
    }

    void finish(int from, int size) {
      load(from, size);
      orderEntries(from, size);
    }

    private void orderEntries(int from, int size) {
      if (size <= INSERTION_LIMIT || lowBits == 0) {
        insert(size);
        for (int k = 0; k < size; k++) {
          order[from + k] = (int) entries[k];
        }
        return;
      }
      int passes = (lowBits - 1) / Math.min(MOST_DIGIT_BITS, Bits.length(size) + 1) + 1;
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
        int key = packed ? order[from + k] >>> indexBits : keys[index] - least;
        entries[k] = (key & lowMask) << Integer.SIZE | index;
      }
    }

    private void orderByDigit(int size, int shift) {
      long[] target = spare.length < size ? new long[entries.length] : spare;
      findStarts(size, shift);
      for (int k = 0; k < size; k++) {
        target[next[digit(entries[k], shift)]++] = entries[k];
      }
      spare = entries;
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

    /** Linear on a bucket of equal keys. */
    private void insert(int size) {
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

package org.lasort.internal.order;

import java.util.Arrays;

/**
 * A stable ordering of int keys in linear time, for keys too many or too sparse for one counting
 * sort. One pass over memory deals the keys into buckets by their leading bits; each bucket is then
 * finished in the cache, least significant digit first.
 */
final class RadixOrder {
  /** A bucket of about 4096 entries, with its counters, fits the first-level cache. */
  private static final int BUCKET_BITS = 12;

  /** With more than 1024 buckets open at once, dealing misses the TLB on most writes. */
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
  private final int buckets;
  private final int slices;

  /** A key's unsigned distance from the least in the high half, and its index in the low half. */
  private final long[] entries;

  private final int[] order;

  private RadixOrder(int[] keys, int least, int greatest) {
    int keyBits = bitLength(greatest - least);
    int leadingBits = Math.min(MOST_LEADING_BITS, bitLength((keys.length - 1) >> BUCKET_BITS));
    this.keys = keys;
    this.least = least;
    lowBits = Math.max(0, keyBits - leadingBits);
    buckets = bucketOf(greatest) + 1;
    slices = (keys.length - 1) / SLICE + 1;
    entries = new long[keys.length];
    order = new int[keys.length];
  }

  /** The indices by rising key. */
  static int[] of(int[] keys, KeyRange range, Tasks tasks) {
    return new RadixOrder(keys, range.least(), range.greatest()).sort(tasks);
  }

  private int[] sort(Tasks tasks) {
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
    tasks.run(buckets, bucket -> finish(starts[bucket], starts[bucket + 1]));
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
    int to = start(slice + 1);
    for (int i = start(slice); i < to; i++) {
      sizes[bucketOf(keys[i])]++;
    }
    return sizes;
  }

  private void deal(int slice, int[] next) {
    int to = start(slice + 1);
    for (int i = start(slice); i < to; i++) {
      int key = keys[i];
      entries[next[bucketOf(key)]++] = (long) (key - least) << 32 | i;
    }
  }

  private void finish(int from, int to) {
    int size = to - from;
    if (size <= INSERTION_LIMIT || lowBits == 0) {
      insert(from, to);
      return;
    }
    int passes = (lowBits - 1) / Math.min(MOST_DIGIT_BITS, bitLength(size) + 1) + 1;
    int digitBits = (lowBits - 1) / passes + 1;
    int mask = (1 << digitBits) - 1;
    int[] next = new int[mask + 1];
    long[] spare = new long[passes > 1 ? size : 0];
    int shift = 32;
    for (int pass = 1; pass < passes; pass++) {
      findStarts(from, to, shift, next);
      for (int i = from; i < to; i++) {
        spare[next[(int) (entries[i] >>> shift) & mask]++] = entries[i];
      }
      System.arraycopy(spare, 0, entries, from, size);
      Arrays.fill(next, 0);
      shift += digitBits;
    }
    findStarts(from, to, shift, next);
    for (int i = from; i < to; i++) {
      order[from + next[(int) (entries[i] >>> shift) & mask]++] = (int) entries[i];
    }
  }

  private void findStarts(int from, int to, int shift, int[] next) {
    int mask = next.length - 1;
    for (int i = from; i < to; i++) {
      next[(int) (entries[i] >>> shift) & mask]++;
    }
    CountingSort.sizesToStarts(next);
  }

  private void insert(int from, int to) {
    for (int i = from; i < to; i++) {
      long entry = entries[i];
      int hole = i;
      for (; hole > from && entries[hole - 1] >>> 32 > entry >>> 32; hole--) {
        entries[hole] = entries[hole - 1];
      }
      entries[hole] = entry;
    }
    for (int i = from; i < to; i++) {
      order[i] = (int) entries[i];
    }
  }

  private static int bitLength(int unsigned) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(unsigned);
  }
}

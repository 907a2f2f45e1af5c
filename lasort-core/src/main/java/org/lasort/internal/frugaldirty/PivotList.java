package org.lasort.internal.frugaldirty;

import java.util.Arrays;

/**
 * Items in order, each with its suspicion, read and inserted by rank. A sort reads some tens of
 * times for each insertion, so the list is two levels deep: a read takes constant time on average,
 * and an insertion shifts part of one block of under sqrt(n) items and the ranks of later blocks.
 */
final class PivotList {
  /** A cache line between blocks, or all the landmarks would compete for the same cache sets. */
  private static final int PADDING = 8;

  private final int blockSize;

  /** An item in the low half and its suspicion in the high, so that one cache miss brings both. */
  private final long[] entries;

  // By the block's place in the list: its first rank, and where its entries start.
  private final int[] firstRanks;
  private final int[] offsets;
  private int blocks = 1;
  private int size;

  /** For each range of ranks, the block in which it was last found. */
  private final int[] hints;

  private final int hintShift;

  // The block that was used last, as most reads are near the one before.
  private int block;
  private int blockStart;
  private int blockEnd;
  private int blockOffset;

  PivotList(int capacity) {
    hintShift = Math.max(3, (Integer.SIZE - Integer.numberOfLeadingZeros(capacity)) / 2 - 3);
    blockSize = 8 << hintShift;
    // Blocks are at least half full.
    int maxBlocks = capacity / (blockSize / 2) + 1;
    entries = new long[Math.multiplyExact(maxBlocks, blockSize + PADDING)];
    firstRanks = new int[maxBlocks + 1];
    offsets = new int[maxBlocks];
    hints = new int[(capacity >> hintShift) + 1];
  }

  int size() {
    return size;
  }

  int item(int rank) {
    return (int) entries[slot(rank)];
  }

  /** The chance that the item at this rank is of the kind that the judge gets wrong more often. */
  double suspicion(int rank) {
    return Float.intBitsToFloat((int) (entries[slot(rank)] >>> Integer.SIZE));
  }

  void setSuspicion(int rank, double suspicion) {
    entries[slot(rank)] = entry(item(rank), suspicion);
  }

  private static long entry(int item, double suspicion) {
    return (long) Float.floatToRawIntBits((float) suspicion) << Integer.SIZE | item;
  }

  /** The rank of a nearby item that seldom changes as the list grows, or the size of the list. */
  int landmarkNear(int rank) {
    enter(rank);
    return blockStart + ((blockEnd - blockStart) & ((blockStart + blockEnd - 1 - 2 * rank) >> 31));
  }

  private int slot(int rank) {
    if (rank < blockStart || rank >= blockEnd) {
      enter(rank);
    }
    return blockOffset + rank - blockStart;
  }

  /** Goes to the block that holds a rank, or to the last for the rank beyond the list. */
  private void enter(int rank) {
    int found = hints[rank >> hintShift];
    // A hint is often one block out, either way, and a branch on that would be mispredicted.
    found += ((rank - firstRanks[found]) >> 31) - ((firstRanks[found + 1] - 1 - rank) >> 31);
    found = Math.min(found, blocks - 1);
    while (firstRanks[found] > rank) {
      found--;
    }
    while (firstRanks[found + 1] <= rank && found + 1 < blocks) {
      found++;
    }
    hints[rank >> hintShift] = found;
    block = found;
    blockStart = firstRanks[found];
    blockEnd = firstRanks[found + 1];
    blockOffset = offsets[found];
  }

  void insert(int rank, int item, double suspicion) {
    int slot = slot(rank);
    System.arraycopy(entries, slot, entries, slot + 1, blockEnd - rank);
    entries[slot] = entry(item, suspicion);
    for (int later = block + 1; later <= blocks; later++) {
      firstRanks[later]++;
    }
    size++;
    if (++blockEnd - blockStart == blockSize) {
      split();
    }
  }

  private void split() {
    int half = blockSize / 2;
    int offset = blocks * (blockSize + PADDING);
    System.arraycopy(entries, blockOffset + half, entries, offset, half);
    System.arraycopy(firstRanks, block + 1, firstRanks, block + 2, blocks - block);
    System.arraycopy(offsets, block + 1, offsets, block + 2, blocks - block - 1);
    blockEnd = blockStart + half;
    firstRanks[block + 1] = blockEnd;
    offsets[block + 1] = offset;
    blocks++;
  }

  void clear() {
    blocks = 1;
    size = 0;
    firstRanks[1] = 0;
    Arrays.fill(hints, 0);
    enter(0);
  }

  /** The items in order. */
  int[] toArray() {
    int[] array = new int[size];
    Arrays.setAll(array, this::item);
    return array;
  }
}

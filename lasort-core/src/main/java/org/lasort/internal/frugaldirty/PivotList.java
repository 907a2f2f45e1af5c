package org.lasort.internal.frugaldirty;

import java.util.Arrays;

/**
 * Items in order, each with its suspicion, read and inserted by rank. A sort reads some tens of
 * times for each insertion, so the list is two levels deep: a read takes constant time, and an
 * insertion shifts part of one block of about sqrt(n) items and the first ranks of later blocks.
 */
final class PivotList {
  private final int blockSize;
  private final int hintShift;
  private final int[] items;
  private final float[] suspicions;

  // By the block's place in the list: its first rank, and where it lies in the two arrays above.
  private final int[] firstRanks;
  private final int[] offsets;
  private int blocks = 1;
  private int size;

  // For each range of ranks, a block that is no earlier than the right one, and close to it.
  private final int[] hints;

  PivotList(int capacity) {
    hintShift = Math.max(3, (Integer.SIZE - Integer.numberOfLeadingZeros(capacity)) / 2 - 3);
    blockSize = 4 << hintShift;
    // Blocks are at least half full.
    int maxBlocks = capacity / (blockSize / 2) + 1;
    items = new int[Math.multiplyExact(maxBlocks, blockSize)];
    suspicions = new float[items.length];
    firstRanks = new int[maxBlocks + 1];
    offsets = new int[maxBlocks];
    hints = new int[(capacity >> hintShift) + 1];
  }

  int size() {
    return size;
  }

  int item(int rank) {
    return items[slot(rank)];
  }

  /** The chance that the item at this rank is one that the judge gets wrong more than others. */
  double suspicion(int rank) {
    return suspicions[slot(rank)];
  }

  void setSuspicion(int rank, double suspicion) {
    suspicions[slot(rank)] = (float) suspicion;
  }

  /** The rank of a nearby item that seldom changes as the list grows, or the size of the list. */
  int landmarkNear(int rank) {
    int block = blockOf(rank);
    return firstRanks[2 * rank < firstRanks[block] + firstRanks[block + 1] ? block : block + 1];
  }

  private int slot(int rank) {
    int block = blockOf(rank);
    return offsets[block] + rank - firstRanks[block];
  }

  private int blockOf(int rank) {
    int block = hints[rank >> hintShift];
    while (firstRanks[block] > rank) {
      block--;
    }
    return block;
  }

  void insert(int rank, int item, double suspicion) {
    int block = blockOf(rank);
    int slot = offsets[block] + rank - firstRanks[block];
    int later = firstRanks[block + 1] - rank;
    System.arraycopy(items, slot, items, slot + 1, later);
    System.arraycopy(suspicions, slot, suspicions, slot + 1, later);
    items[slot] = item;
    suspicions[slot] = (float) suspicion;
    for (int b = block + 1; b <= blocks; b++) {
      firstRanks[b]++;
    }
    size++;
    boolean full = firstRanks[block + 1] - firstRanks[block] == blockSize;
    if (full) {
      split(block);
    }
    // Blocks only drift to later ranks, so between splits a hint stays valid and slowly ages.
    if (full || size % (1 << hintShift) == 0) {
      renewHints();
    }
  }

  private void split(int block) {
    int half = blockSize / 2;
    int offset = blocks * blockSize;
    System.arraycopy(items, offsets[block] + half, items, offset, half);
    System.arraycopy(suspicions, offsets[block] + half, suspicions, offset, half);
    System.arraycopy(firstRanks, block + 1, firstRanks, block + 2, blocks - block);
    System.arraycopy(offsets, block + 1, offsets, block + 2, blocks - block - 1);
    firstRanks[block + 1] = firstRanks[block] + half;
    offsets[block + 1] = offset;
    blocks++;
  }

  private void renewHints() {
    int block = 0;
    for (int range = 0; range <= size >> hintShift; range++) {
      while (block < blocks - 1 && firstRanks[block + 1] >> hintShift <= range) {
        block++;
      }
      hints[range] = block;
    }
  }

  void clear() {
    blocks = 1;
    size = 0;
    firstRanks[1] = 0;
    Arrays.fill(hints, 0);
  }

  /** The items in order. */
  int[] toArray() {
    int[] array = new int[size];
    Arrays.setAll(array, this::item);
    return array;
  }
}

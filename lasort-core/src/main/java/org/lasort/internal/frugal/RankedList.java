package org.lasort.internal.frugal;

import java.util.Arrays;

/**
 * A list of ints with reading and insertion by rank, in blocks of about 2 sqrt(n).
 *
 * <p>A search reads many times for each insertion, so reading is what is made cheap: a table
 * remembers which block held each stretch of ranks, and is put right when it is found stale. An
 * insertion is two sequential passes over O(sqrt n) ints, which costs less than a tree's cache
 * misses at any size that fits in memory.
 */
final class RankedList {
  private final int blockLength;
  private final int stretchShift;
  private final int[][] blocks;

  /** The rank of the first entry of each block, and then the size. */
  private final int[] starts;

  private final int[] blockOfStretch;
  private int blockCount = 1;

  RankedList(int capacity) {
    int shift = Bits.length(capacity) / 2 + 2;
    blockLength = 1 << shift;
    stretchShift = Math.max(0, shift - 4);
    // A block is at least half full once it has been split.
    blocks = new int[capacity / (blockLength / 2) + 1][];
    blocks[0] = new int[blockLength];
    starts = new int[blocks.length + 1];
    blockOfStretch = new int[(capacity >> stretchShift) + 1];
  }

  int size() {
    return starts[blockCount];
  }

  int get(int rank) {
    int block = blockOf(rank);
    return blocks[block][rank - starts[block]];
  }

  void insert(int rank, int value) {
    int block = rank == size() ? blockCount - 1 : blockOf(rank);
    int[] entries = blocks[block];
    int at = rank - starts[block];
    int length = starts[block + 1] - starts[block];
    System.arraycopy(entries, at, entries, at + 1, length - at);
    entries[at] = value;
    for (int later = block + 1; later <= blockCount; later++) {
      starts[later]++;
    }
    if (length + 1 == blockLength) {
      split(block);
    }
  }

  int[] toArray() {
    int[] all = new int[size()];
    for (int block = 0; block < blockCount; block++) {
      System.arraycopy(blocks[block], 0, all, starts[block], starts[block + 1] - starts[block]);
    }
    return all;
  }

  private int blockOf(int rank) {
    int stretch = rank >> stretchShift;
    int block = blockOfStretch[stretch];
    if (rank < starts[block] || rank >= starts[block + 1]) {
      while (rank < starts[block]) {
        block--;
      }
      while (rank >= starts[block + 1]) {
        block++;
      }
      blockOfStretch[stretch] = block;
    }
    return block;
  }

  private void split(int block) {
    int half = blockLength / 2;
    int later = blockCount - block - 1;
    System.arraycopy(blocks, block + 1, blocks, block + 2, later);
    System.arraycopy(starts, block + 1, starts, block + 2, later + 1);
    blocks[block + 1] = Arrays.copyOfRange(blocks[block], half, half + blockLength);
    starts[block + 1] = starts[block] + half;
    blockCount++;
    // The later blocks have new numbers. The table need only be near enough for a short walk.
    for (int stretch = starts[block + 1] >> stretchShift;
        stretch < blockOfStretch.length;
        stretch++) {
      blockOfStretch[stretch] = Math.min(blockCount - 1, blockOfStretch[stretch] + 1);
    }
  }
}

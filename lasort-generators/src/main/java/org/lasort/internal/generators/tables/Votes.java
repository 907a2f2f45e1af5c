package org.lasort.internal.generators.tables;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * The recorded answers on a table's items, sorted by pair. The items are numbered as they are
 * sorted, group by group. A vote is packed into a {@code long}: the pair with its lesser number
 * first, the sign for that order, and whether the other item was shown first.
 */
final class Votes {
  /** Enough for the 100,000,000 lines that a file may have. */
  private static final int ITEM_BITS = 28;

  private static final int FLAG_BITS = 3;

  private long[] votes = new long[16];
  private int size;

  /** Adds an answer as it was given. */
  void add(int first, int second, int sign) {
    if (size == votes.length) {
      votes = Arrays.copyOf(votes, size + size / 2);
    }
    boolean swapped = second < first;
    long pair = (long) Math.min(first, second) << ITEM_BITS | Math.max(first, second);
    votes[size++] = pair << FLAG_BITS | ((swapped ? -sign : sign) + 1) << 1 | (swapped ? 1 : 0);
  }

  /** Sorts the votes by pair, once all have been added. */
  void sort() {
    votes = Arrays.copyOf(votes, size);
    Arrays.sort(votes);
  }

  int size() {
    return size;
  }

  int low(int vote) {
    return (int) (votes[vote] >>> (FLAG_BITS + ITEM_BITS));
  }

  int high(int vote) {
    return (int) (votes[vote] >>> FLAG_BITS) & ((1 << ITEM_BITS) - 1);
  }

  /** As of {@code compare(low, high)}. */
  int sign(int vote) {
    return (int) (votes[vote] >> 1 & 3) - 1;
  }

  boolean highWasFirst(int vote) {
    return (votes[vote] & 1) == 1;
  }

  /** The first vote on the next pair. */
  int endOfPair(int vote) {
    int end = vote + 1;
    while (end < size && votes[end] >>> FLAG_BITS == votes[vote] >>> FLAG_BITS) {
      end++;
    }
    return end;
  }

  void update(MessageDigest digest) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
    for (long vote : votes) {
      digest.update(bytes.putLong(0, vote).array());
    }
  }
}

package org.lasort.internal.generators.tables;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lasort.internal.generators.workloads.PairNoise;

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
    long pair = pair(first, second);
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

  /**
   * Draws one vote on a pair, among those given in this order if there are any. The same arguments
   * draw the same vote.
   *
   * @return the sign of {@code compare(first, second)}; 0 if the pair has no vote
   */
  int draw(int first, int second, long seed) {
    long pair = pair(first, second);
    int[] all = IntStream.range(startOf(pair), startOf(pair + 1)).toArray();
    if (all.length == 0) {
      return 0;
    }
    boolean swapped = second < first;
    int[] inOrder = Arrays.stream(all).filter(vote -> highWasFirst(vote) == swapped).toArray();
    int[] choices = inOrder.length > 0 ? inOrder : all;
    long random = PairNoise.draw(swapped ? ~seed : seed, first, second);
    int sign = sign(choices[(int) (random % choices.length)]);
    return swapped ? -sign : sign;
  }

  /** The first vote on this pair or a later one. No vote has all its flags set, so none is hit. */
  private int startOf(long pair) {
    return -Arrays.binarySearch(votes, (pair << FLAG_BITS) - 1) - 1;
  }

  private static long pair(int i, int j) {
    return (long) Math.min(i, j) << ITEM_BITS | Math.max(i, j);
  }

  /** For each item, its losses less its wins as a share of its votes; NaN if it has none. */
  double[] netLosses(int items) {
    double[] losses = new double[items];
    int[] counts = new int[items];
    for (int vote = 0; vote < size; vote++) {
      losses[low(vote)] += sign(vote);
      losses[high(vote)] -= sign(vote);
      counts[low(vote)]++;
      counts[high(vote)]++;
    }
    Arrays.setAll(losses, item -> losses[item] / counts[item]);
    return losses;
  }

  void update(MessageDigest digest) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
    for (long vote : votes) {
      digest.update(bytes.putLong(0, vote).array());
    }
  }
}

package org.lasort.internal.dirty;

import java.util.stream.IntStream;

/**
 * Remembers which items proved equal, so that a sorter need keep only one leader for each key. An
 * equal answer then ends a search, and stability costs no comparison.
 */
public final class EqualItems {
  private final int[] leaders;

  /** At first each of the items {@code 0..n-1} leads itself. */
  public EqualItems(int n) {
    leaders = IntStream.range(0, n).toArray();
  }

  /** Records that an item, which has no followers, equals a leader. */
  public void join(int item, int leader) {
    leaders[item] = leader;
  }

  /** All the items: the keys in the order of their leaders, and equal items in input order. */
  public int[] expand(int[] sortedLeaders) {
    if (sortedLeaders.length == leaders.length) {
      return sortedLeaders;
    }
    int[] next = new int[leaders.length];
    for (int leader : leaders) {
      next[leader]++;
    }
    int start = 0;
    for (int leader : sortedLeaders) {
      int count = next[leader];
      next[leader] = start;
      start += count;
    }
    int[] order = new int[leaders.length];
    for (int item = 0; item < leaders.length; item++) {
      order[next[leaders[item]]++] = item;
    }
    return order;
  }
}

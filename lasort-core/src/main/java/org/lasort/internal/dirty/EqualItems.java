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

  /** Records that two items are equal. The second one's leader then leads both. */
  public void join(int item, int other) {
    leaders[leaderOf(item)] = leaderOf(other);
  }

  /** Whether this item stands for its key. */
  public boolean leads(int item) {
    return leaders[item] == item;
  }

  /** Union-find with path halving. */
  private int leaderOf(int item) {
    int member = item;
    while (!leads(member)) {
      leaders[member] = leaders[leaders[member]];
      member = leaders[member];
    }
    return member;
  }

  /** All the items: the keys in the order of their leaders, and equal items in input order. */
  public int[] expand(int[] sortedLeaders) {
    if (sortedLeaders.length == leaders.length) {
      return sortedLeaders;
    }
    int[] next = new int[leaders.length];
    for (int item = 0; item < leaders.length; item++) {
      leaders[item] = leaderOf(item);
      next[leaders[item]]++;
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

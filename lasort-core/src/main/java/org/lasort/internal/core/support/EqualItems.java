package org.lasort.internal.core.support;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.lasort.IndexComparator;

/**
 * A clean comparator that remembers which of the items {@code 0..n-1} it has found equal. A sorter
 * may then drop an item as soon as it meets an equal one, and still produce the stable order.
 * Breaking ties by index would be stable too, but would spend comparisons on ordering equal items.
 */
public final class EqualItems implements IndexComparator {
  private final int n;
  private final IndexComparator clean;

  /**
   * A union-find forest: an item's parent, or minus its group's size. Empty until the first tie.
   */
  private int[] parents = {};

  public EqualItems(int n, IndexComparator clean) {
    this.n = n;
    this.clean = clean;
  }

  @Override
  public int compare(int i, int j) {
    int answer = clean.compare(i, j);
    if (answer == 0) {
      join(i, j);
    }
    return answer;
  }

  /**
   * Whether the item is the representative of its group. When {@code compare(i, j)} joins two
   * groups, the representative of j's group represents both.
   */
  public boolean represents(int item) {
    return parents.length == 0 || parents[item] < 0;
  }

  /** Returns all n items in stable order, given a sorted array with at least one of each group. */
  public int[] stableOrder(int[] sorted) {
    return stableOrder(sorted, IntUnaryOperator.identity());
  }

  /** Like {@link #stableOrder(int[])}, for items that are not numbered in input order. */
  public int[] stableOrder(int[] sorted, IntUnaryOperator inputIndex) {
    if (parents.length == 0) {
      return sorted;
    }
    // This is a counting sort by group. It fills from the back, so that 0 can mean "not seen yet".
    int[] ends = new int[n];
    int placed = 0;
    for (int item : sorted) {
      int group = groupOf(item);
      if (ends[group] == 0) {
        placed -= parents[group];
        ends[group] = placed;
      }
    }
    assert placed == n : "a group was left out";
    int[] byInput = new int[n];
    for (int item = 0; item < n; item++) {
      byInput[inputIndex.applyAsInt(item)] = item;
    }
    int[] order = new int[n];
    for (int index = n - 1; index >= 0; index--) {
      order[--ends[groupOf(byInput[index])]] = byInput[index];
    }
    return order;
  }

  /** Records that two items are equal, for a caller that bypasses {@link #compare} for speed. */
  public void join(int item, int other) {
    if (parents.length == 0) {
      parents = new int[n];
      Arrays.fill(parents, -1);
    }
    int joining = groupOf(item);
    int group = groupOf(other);
    if (joining != group) {
      parents[group] += parents[joining];
      parents[joining] = group;
    }
  }

  /** Returns the group's representative. Path halving keeps the amortised time logarithmic. */
  public int groupOf(int item) {
    int member = item;
    while (!represents(member)) {
      int parent = parents[member];
      parents[member] = parents[parent] >= 0 ? parents[parent] : parent;
      member = parents[member];
    }
    return member;
  }
}

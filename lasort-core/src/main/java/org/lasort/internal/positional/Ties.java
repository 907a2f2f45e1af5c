package org.lasort.internal.positional;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.internal.order.PredictedOrder;

/**
 * A comparator that remembers which items it has found equal. A sort can then drop an item as soon
 * as it meets an equal one, and still end in the stable order. Breaking ties by index would be
 * stable too, but would pay comparisons to order items that the predictor had no reason to order.
 */
final class Ties implements IndexComparator {
  private final int n;
  private final IndexComparator clean;

  /** Union-find: an item's parent, or minus its group's size. Empty until the first tie. */
  private int[] parent = {};

  Ties(int n, IndexComparator clean) {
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
   * All n items in stable order, without a comparison.
   *
   * @param sorted at least one item from each group of equal items, least first
   * @param inputIndices for each item, its place in the input, which decides among equals
   */
  int[] stableOrder(int[] sorted, int[] inputIndices) {
    if (parent.length == 0) {
      return sorted;
    }
    int[] nextPlace = new int[n];
    Arrays.fill(nextPlace, -1);
    int placed = 0;
    for (int item : sorted) {
      int group = groupOf(item);
      if (nextPlace[group] < 0) {
        nextPlace[group] = placed;
        placed -= parent[group];
      }
    }
    int[] order = new int[n];
    for (int item : PredictedOrder.of(inputIndices)) {
      order[nextPlace[groupOf(item)]++] = item;
    }
    return order;
  }

  private void join(int i, int j) {
    if (parent.length == 0) {
      parent = new int[n];
      Arrays.fill(parent, -1);
    }
    int first = groupOf(i);
    int second = groupOf(j);
    if (first != second) {
      int larger = parent[first] < parent[second] ? first : second;
      int smaller = larger == first ? second : first;
      parent[larger] += parent[smaller];
      parent[smaller] = larger;
    }
  }

  /** Needs no path compression: groups grow by single items, and two of them meet at most once. */
  private int groupOf(int item) {
    int root = item;
    while (parent[root] >= 0) {
      root = parent[root];
    }
    return root;
  }
}

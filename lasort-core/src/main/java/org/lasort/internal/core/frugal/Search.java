package org.lasort.internal.core.frugal;

import org.lasort.IndexComparator;
import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.support.RankedList;

/**
 * Finds an item's rank by clean comparisons. The answers are a binary code for the rank, so the
 * expected search is shortest when each question halves the remaining probability. It asks only
 * within the range that earlier answers allow, so no answer could have been inferred.
 */
public final class Search {
  private final RankedList keys;
  private final IndexComparator clean;

  /** Searches a sorted list of distinct keys, which may grow between searches. */
  public Search(RankedList keys, IndexComparator clean) {
    this.keys = keys;
    this.clean = clean;
  }

  /**
   * Finds an item whose rank lies in {@code low..high}.
   *
   * @param maxGuided the number of questions after which it falls back to plain bisection
   * @return the rank of an equal key, or else the bitwise complement of the insertion rank
   */
  public int find(int item, int low, int high, Medians medians, long maxGuided) {
    // Between two ranks there is only one question to ask.
    for (int asked = 0; low + 1 < high && asked < maxGuided; asked++) {
      int pivot = medians.next(low, high);
      assert low <= pivot && pivot < high;
      int sign = clean.compare(item, keys.get(pivot));
      if (sign > 0) {
        low = pivot + 1;
      } else if (sign < 0) {
        high = pivot;
      } else {
        return pivot;
      }
    }
    return keys.search(item, low, high, clean);
  }
}

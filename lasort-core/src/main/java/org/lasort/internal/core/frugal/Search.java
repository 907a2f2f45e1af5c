package org.lasort.internal.core.frugal;

import org.lasort.IndexComparator;
import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.support.RankedList;

/**
 * The search for one item's rank by clean comparisons. A search is a code for that rank, so it is
 * shortest when each question halves the probability that is left. It asks only inside the range
 * that the answers so far allow, so no answer could have been inferred. An equal answer ends it.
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
   * @param mostGuided after so many questions, it turns to plain bisection
   * @return the rank of an equal key, or else the complement of the rank at which the item belongs
   */
  public int find(int item, int low, int high, Medians medians, long mostGuided) {
    // Between two ranks there is only one question to ask.
    for (int asked = 0; low + 1 < high && asked < mostGuided; asked++) {
      int pivot = medians.next(low, high);
      assert low <= pivot && pivot < high;
      int side = clean.compare(item, keys.get(pivot));
      if (side > 0) {
        low = pivot + 1;
      } else if (side < 0) {
        high = pivot;
      } else {
        return pivot;
      }
    }
    return keys.search(item, low, high, clean);
  }
}

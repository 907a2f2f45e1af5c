package org.lasort.internal.core.paper.dirty;

import org.lasort.DirtySorter;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.RankedList;
import org.lasort.internal.core.support.Seeds;

/**
 * Dirty-Clean Sort (Bai and Coester, Algorithm 1). Items enter a search tree in random order. Each
 * follows the dirty comparator to a leaf; clean comparisons then find its first wrong turn and
 * finish the search from there.
 *
 * <p>Theorem 1.1: in expectation, O(log(error + 2)) clean comparisons for an item with {@code
 * error} wrong dirty answers, and O(log n) dirty comparisons and time.
 *
 * <p>Departures: verification asks nothing that an earlier answer implies; equal items share a
 * node; and if the tree grows far higher than chance allows, the sort starts again without the
 * predictor, which makes O(n log n) hold at worst.
 */
public final class DirtyCleanSort implements DirtySorter {
  private final long seed;
  private final boolean galloping;

  /**
   * The seed determines the order of insertion. Verification walks back one turn at a time, as in
   * Algorithm 1, or gallops, as in the remark that ends section 2.2.
   */
  public DirtyCleanSort(long seed, boolean galloping) {
    this.seed = seed;
    this.galloping = galloping;
  }

  @Override
  public int[] order(int n, IndexComparator dirty, IndexComparator clean) {
    Arguments.checkDirty(n, dirty, clean);
    SearchTree tree = new SearchTree(n, clean, galloping);
    for (int item : Seeds.shuffled(n, Seeds.generator(seed))) {
      if (!tree.insert(item, dirty)) {
        return orderByBinaryInsertion(n, clean);
      }
    }
    return tree.order();
  }

  /** The fallback for when the tree degenerates. */
  static int[] orderByBinaryInsertion(int n, IndexComparator clean) {
    EqualItems equalItems = new EqualItems(n, clean);
    RankedList keys = new RankedList(n, /* tagged= */ false);
    for (int item = 0; item < n; item++) {
      int found = keys.search(item, 0, keys.size(), equalItems);
      if (found < 0) {
        keys.insert(~found, item);
      }
    }
    return equalItems.stableOrder(keys.toArray());
  }
}

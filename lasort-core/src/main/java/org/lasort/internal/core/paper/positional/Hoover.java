package org.lasort.internal.core.paper.positional;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.RankedList;

/**
 * One of the two sorted lists of {@link DoubleHooverSort}, described here as the left one. Items
 * are identified by their predicted ranks.
 *
 * <p>An item is compared only with the items of the list that were predicted before it. Its
 * <em>depth</em> is the number of those that are greater. A depth never changes: an earlier item
 * that a later round adds was rejected at a strength that accepted this item, so it is less. The
 * depths alone therefore describe the list. Each pass rebuilds the list from them without a
 * comparison, and reaches each waiting item when the list holds exactly the items before it. For
 * the same reason, an item that was rejected at half the current strength has at least that depth.
 */
final class Hoover {
  private static final int ABSENT = -1;

  private final Direction direction;
  private final IndexComparator order;

  /** Indexed by predicted rank, counted from this hoover's end. */
  private final int[] depths;

  Hoover(Direction direction, int n, IndexComparator byRank) {
    this.direction = direction;
    order = direction.orient(n, byRank);
    depths = new int[n];
    Arrays.fill(depths, ABSENT);
  }

  /**
   * Takes each waiting item whose depth is less than the strength.
   *
   * @param waiting the items that neither hoover has, in predicted order; may be overwritten
   * @param strength 1 in the first pass, and then twice that of the pass before
   * @return the items that are still waiting, in predicted order
   */
  int[] pass(int[] waiting, long strength) {
    int[] items = direction.orient(depths.length, waiting);
    RankedList list = new RankedList(depths.length, /* tagged= */ false);
    int rejected = 0;
    int replayed = 0;
    for (int item : items) {
      replay(list, replayed, item);
      replayed = item + 1;
      if (!tryInsert(list, item, strength)) {
        items[rejected++] = item;
      }
    }
    return direction.orient(depths.length, Arrays.copyOf(items, rejected));
  }

  /** Returns the items that this hoover has taken, in clean order. */
  int[] toArray() {
    RankedList list = new RankedList(depths.length, /* tagged= */ false);
    replay(list, 0, depths.length);
    return direction.orient(depths.length, list.toArray());
  }

  private void replay(RankedList list, int from, int to) {
    for (int item = from; item < to; item++) {
      if (depths[item] != ABSENT) {
        list.insert(list.size() - depths[item], item);
      }
    }
  }

  /** Returns true if the item was inserted, or if an equal item is in the list. */
  private boolean tryInsert(RankedList list, int item, long strength) {
    int size = list.size();
    int from = 0;
    if (size >= strength) {
      int boundary = size - (int) strength;
      int side = order.compare(item, list.get(boundary));
      if (side <= 0) {
        return side == 0;
      }
      from = boundary + 1;
    }
    int found = list.search(item, from, size - (int) (strength / 2), order);
    if (found < 0) {
      depths[item] = size - ~found;
      list.insert(~found, item);
    }
    return true;
  }
}

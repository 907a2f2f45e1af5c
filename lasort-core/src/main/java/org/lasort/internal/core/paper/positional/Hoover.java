package org.lasort.internal.core.paper.positional;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.RankedList;

/**
 * One of the two sorted lists of {@link DoubleHooverSort}, described here as the left one.
 *
 * <p>An item is offered only to the part of the list that was predicted before it. Call the number
 * of greater items in that part its depth. A depth never changes: whatever a later round adds to
 * that part had been refused at a strength that took this item, and so is less than it. The depths
 * alone therefore describe the list, and each pass rebuilds it from them without a comparison,
 * meeting every waiting item when the list holds just the part that the item may see. For the same
 * reason an item refused at half the present strength is known to lie at least that deep.
 */
final class Hoover {
  private static final int ABSENT = -1;

  private final Direction direction;
  private final IndexComparator order;

  /** By turn, counted from this hoover's end. */
  private final int[] depths;

  Hoover(Direction direction, int n, IndexComparator byTurn) {
    this.direction = direction;
    order = direction.orient(n, byTurn);
    depths = new int[n];
    Arrays.fill(depths, ABSENT);
  }

  /**
   * Takes each waiting item whose depth is less than the strength.
   *
   * @param waiting the rising turns of the items that neither hoover has; may be overwritten
   * @param strength 1 in the first pass, and then twice that of the pass before
   * @return the rising turns of the items that are still waiting
   */
  int[] pass(int[] waiting, long strength) {
    int[] turns = direction.orient(depths.length, waiting);
    RankedList list = new RankedList(depths.length, /* tagged= */ false);
    int refused = 0;
    int replayed = 0;
    for (int turn : turns) {
      replay(list, replayed, turn);
      replayed = turn + 1;
      if (!offer(list, turn, strength)) {
        turns[refused++] = turn;
      }
    }
    return direction.orient(depths.length, Arrays.copyOf(turns, refused));
  }

  /** The turns of the items taken, least item first. */
  int[] toArray() {
    RankedList list = new RankedList(depths.length, /* tagged= */ false);
    replay(list, 0, depths.length);
    return direction.orient(depths.length, list.toArray());
  }

  private void replay(RankedList list, int fromTurn, int toTurn) {
    for (int turn = fromTurn; turn < toTurn; turn++) {
      if (depths[turn] != ABSENT) {
        list.insert(list.size() - depths[turn], turn);
      }
    }
  }

  /** Whether the item found its place, or an equal item to stand for it. */
  private boolean offer(RankedList list, int turn, long strength) {
    int size = list.size();
    int from = 0;
    if (size >= strength) {
      int boundary = size - (int) strength;
      int side = order.compare(turn, list.get(boundary));
      if (side <= 0) {
        return side == 0;
      }
      from = boundary + 1;
    }
    int found = list.search(turn, from, size - (int) (strength / 2), order);
    if (found < 0) {
      depths[turn] = size - ~found;
      list.insert(~found, turn);
    }
    return true;
  }
}

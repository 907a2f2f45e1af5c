package org.lasort.internal.core.frugal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.EqualItems;

/** One run of {@link FrugalSort}. It can be paused, and given better predictions for the rest. */
public final class PredictedOrderInsertion {
  /**
   * The order of two items with one prediction is a coin flip, which makes an even question. With
   * the lesser placed first, the other often needs no search. Searches longer than this have even
   * questions of their own, and the detour only loses, on classes and on noise.
   */
  private static final double LONGEST_SEARCH_FOR_PAIRS = 2.25;

  private final int n;
  private final EqualItems equalItems;
  private final Budget budget;
  private final PendingItems pending;
  private final SortedKeys keys;
  private final Streaks streaks;
  private final Batch batch;

  /** A run that has placed nothing. {@code prefetch} may load an item that is soon compared. */
  public PredictedOrderInsertion(int[] positions, IndexComparator clean, IntConsumer prefetch) {
    n = positions.length;
    equalItems = new EqualItems(n, clean);
    budget = new Budget(n, clean);
    pending = new PendingItems(positions, budget, prefetch);
    keys = new SortedKeys(pending, budget, equalItems);
    streaks = new Streaks(pending, keys, budget);
    batch = new Batch(pending, keys, budget);
  }

  /** How many items have been placed. */
  public int placed() {
    return n - pending.size();
  }

  /** Goes on until at least so many items, of n at most, have been placed. */
  public void placeUpTo(int count) {
    if (placed() == 0 && count > 0) {
      keys.place(0, /* newKey= */ true);
      // The predictions are trusted until they first fail, so that correct ones cost n - 1.
      streaks.place(/* direction= */ 1, n);
    }
    while (placed() < count) {
      pending.prefetch();
      if (pending.knownStep(0) == 0) {
        keys.place(keys.previousRank(), /* newKey= */ false);
      } else if (!streaks.placeIfLikely() && !batch.placeIfUniform()) {
        if (pending.isTied(1)
            && pending.knownStep(0) == PendingItems.UNASKED
            && keys.questionsPerSearch() < LONGEST_SEARCH_FOR_PAIRS
            && budget.balance() > 0) {
          pending.orderFirstTwo();
        }
        keys.searchAndPlace(/* passed= */ 0);
      }
      keys.setAsideEarly();
    }
  }

  /** The items that were placed last: at most so many. */
  public int[] latest(int most) {
    return pending.removed(Math.min(most, placed()));
  }

  /** The rank of each of some placed items among the distinct keys so far. */
  public int[] ranksOf(int[] items) {
    int[] sorted = keys.complete();
    int[] rankOfGroup = new int[n];
    for (int rank = 0; rank < sorted.length; rank++) {
      rankOfGroup[equalItems.groupOf(sorted[rank])] = rank;
    }
    return Arrays.stream(items).map(item -> rankOfGroup[equalItems.groupOf(item)]).toArray();
  }

  /** Takes the items that are still to be placed in the order of new predictions for all. */
  public void predictAnew(int[] positions) {
    pending.reorder(positions);
  }

  /** Places the rest, and returns all items in the stable order. */
  public int[] finish() {
    placeUpTo(n);
    return equalItems.stableOrder(keys.complete());
  }
}

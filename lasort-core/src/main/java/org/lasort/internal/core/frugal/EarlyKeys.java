package org.lasort.internal.core.frugal;

import java.util.Arrays;
import org.lasort.internal.core.model.RankDistribution;
import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.model.positional.InsertionQuery;
import org.lasort.internal.core.model.positional.LandingModel;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.IntList;
import org.lasort.internal.core.support.RankedList;

/**
 * Keys that were predicted too early. They are deferred: taken out of the list so that later items
 * need not be compared with them, and reinserted at the end. All that is known about a deferred key
 * is its <em>lower bound</em>, the key that was directly below it, which may be deferred too.
 */
final class EarlyKeys {
  private static final int NONE = -1;

  private final int items;
  private final RankedList list;
  private final Budget budget;
  private final EqualItems equalItems;
  private final Search search;
  private final LandingModel model = LandingModel.ofOffsets();

  // For each lower bound, a linked list of the deferred keys that have it.
  private final int[] firstAbove;
  private final int[] next;
  private int deferred;

  EarlyKeys(int items, RankedList list, Budget budget, EqualItems equalItems) {
    this.items = items;
    this.list = list;
    this.budget = budget;
    this.equalItems = equalItems;
    search = new Search(list, budget);
    firstAbove = new int[items];
    next = new int[items];
    Arrays.fill(firstAbove, NONE);
  }

  /** Removes the last {@code count} keys of the list, if the budget covers a bisection for each. */
  boolean defer(int count) {
    if (count > list.removable() || !budget.reserve(count, items - 1)) {
      return false;
    }
    for (int left = count; left > 0; left--) {
      int key = list.removeLast();
      int bound = list.get(list.size() - 1);
      next[key] = firstAbove[bound];
      firstAbove[bound] = key;
    }
    deferred += count;
    return true;
  }

  /**
   * Reinserts all deferred keys, from the highest lower bound down. Each key lands above its bound,
   * so a bound's rank does not change while it is in use.
   *
   * @param arrivalIndices each item's position in the order of insertion
   */
  void reinsertAll(int[] arrivalIndices) {
    // A stack for a depth-first walk, since a reinserted key may be the bound of others.
    IntList bounds = new IntList();
    IntList ranks = new IntList();
    for (int rank = list.size() - 1; deferred > 0; rank--) {
      bounds.add(list.get(rank));
      ranks.add(rank);
      while (bounds.size() > 0) {
        int top = bounds.size() - 1;
        int key = firstAbove[bounds.get(top)];
        if (key == NONE) {
          bounds.truncate(top);
          ranks.truncate(top);
        } else {
          firstAbove[bounds.get(top)] = next[key];
          int predicted = rank + arrivalIndices[key] - arrivalIndices[bounds.get(0)];
          bounds.add(key);
          ranks.add(insert(key, ranks.get(top) + 1, Math.min(ranks.get(top), predicted)));
        }
      }
    }
  }

  /** Inserts a key at rank {@code low} or above. The model counts ranks from {@code origin}. */
  private int insert(int key, int low, int origin) {
    int keyCount = list.size() - origin;
    InsertionQuery query = new InsertionQuery(keyCount, low - origin, keyCount, /* tied= */ false);
    RankDistribution distribution = model.predict(query);
    Medians medians = distribution.medians();
    Medians shifted = (from, to) -> origin + medians.next(from - origin, to - origin);
    long balance = budget.balance();
    int found = search.find(key, low, list.size(), shifted, balance);
    boolean newKey = found < 0;
    int rank = newKey ? ~found : found;
    model.learn(query, distribution, rank - origin, newKey, (int) (balance - budget.balance()));
    model.observe(keyCount, rank - origin, newKey);
    budget.deposit(items - 1);
    if (newKey) {
      list.insert(rank, key);
    } else {
      equalItems.join(key, list.get(rank));
    }
    deferred--;
    return rank;
  }
}

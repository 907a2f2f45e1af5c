package org.lasort.internal.core.frugal;

import java.util.Arrays;
import org.lasort.internal.core.model.RankDistribution;
import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.model.positional.Arrival;
import org.lasort.internal.core.model.positional.LandingModel;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.IntList;
import org.lasort.internal.core.support.RankedList;

/**
 * Keys that came too early, and wait outside the list so that later items need not be compared with
 * them. All that is known of one is that it lies above its <em>floor</em>, the key that was just
 * below it. A floor may have been set aside too.
 */
final class EarlyKeys {
  private static final int NONE = -1;

  private final int items;
  private final RankedList list;
  private final Budget budget;
  private final EqualItems equalItems;
  private final Search search;
  private final LandingModel model = LandingModel.ofOffsets();

  // The waiting keys of each floor, as linked lists.
  private final int[] first;
  private final int[] next;
  private int waiting;

  EarlyKeys(int items, RankedList list, Budget budget, EqualItems equalItems) {
    this.items = items;
    this.list = list;
    this.budget = budget;
    this.equalItems = equalItems;
    search = new Search(list, budget);
    first = new int[items];
    next = new int[items];
    Arrays.fill(first, NONE);
  }

  /** Takes the last so many keys out of the list, if the budget covers a bisection for each. */
  boolean setAside(int count) {
    if (count > list.removable() || !budget.reserve(count, items - 1)) {
      return false;
    }
    for (int left = count; left > 0; left--) {
      int key = list.removeLast();
      int floor = list.get(list.size() - 1);
      next[key] = first[floor];
      first[floor] = key;
    }
    waiting += count;
    return true;
  }

  /**
   * Searches for all of them. It goes from the last floor down, and each key lands above its floor,
   * so no floor changes its rank before it is done with.
   *
   * @param turns each item's place in the order of arrival
   */
  void putBack(int[] turns) {
    IntList floors = new IntList();
    IntList ranks = new IntList();
    for (int rank = list.size() - 1; waiting > 0; rank--) {
      floors.add(list.get(rank));
      ranks.add(rank);
      while (floors.size() > 0) {
        int top = floors.size() - 1;
        int key = first[floors.get(top)];
        if (key == NONE) {
          floors.truncate(top);
          ranks.truncate(top);
        } else {
          first[floors.get(top)] = next[key];
          int predicted = rank + turns[key] - turns[floors.get(0)];
          floors.add(key);
          ranks.add(insert(key, ranks.get(top) + 1, Math.min(ranks.get(top), predicted)));
        }
      }
    }
  }

  /** Searches from {@code low} on, and returns the key's rank. The model counts from the origin. */
  private int insert(int key, int low, int origin) {
    int keyCount = list.size() - origin;
    Arrival arrival = new Arrival(keyCount, low - origin, keyCount, /* tied= */ false);
    RankDistribution expected = model.predict(arrival);
    Medians medians = expected.medians();
    Medians shifted = (from, to) -> origin + medians.next(from - origin, to - origin);
    long balance = budget.balance();
    int found = search.find(key, low, list.size(), shifted, balance);
    boolean newKey = found < 0;
    int rank = newKey ? ~found : found;
    model.learn(arrival, expected, rank - origin, newKey, (int) (balance - budget.balance()));
    model.track(keyCount, rank - origin, newKey);
    budget.earn(items - 1);
    if (newKey) {
      list.insert(rank, key);
    } else {
      equalItems.join(key, list.get(rank));
    }
    waiting--;
    return rank;
  }
}

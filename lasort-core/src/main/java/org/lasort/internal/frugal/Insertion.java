package org.lasort.internal.frugal;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.internal.order.PredictedOrder;

/** One run of {@link FrugalSort}. An item's turn is its place in the predicted order. */
final class Insertion {
  private static final byte UNKNOWN = 2;

  private final int[] predictedPositions;
  private final int[] itemAt;

  /** By turn: the sign of the item against the one before, if a look ahead has asked. */
  private final byte[] steps;

  /** By item: the first item placed that is equal to it, which stands for it in the list. */
  private final int[] keyOf;

  private final RankedList keys;
  private final Budget budget;
  private final Search search;
  private final ErrorModel model;
  private final Streaks streaks = new Streaks();
  private final Arrival arrival = new Arrival();

  /** The turns of the streak in hand, without those that are equal to the turn before. */
  private int[] streak = new int[16];

  private int turn;
  private int previousRank;

  Insertion(int[] predictedPositions, IndexComparator clean) {
    int n = predictedPositions.length;
    this.predictedPositions = predictedPositions;
    itemAt = PredictedOrder.of(predictedPositions);
    steps = new byte[n];
    Arrays.fill(steps, UNKNOWN);
    keyOf = new int[n];
    keys = new RankedList(n);
    budget = new Budget(n, clean);
    search = new Search(keys, budget);
    model = new ErrorModel(keys, n);
  }

  int[] sort() {
    place(0, true);
    placeOpeningRun();
    while (turn < itemAt.length) {
      int direction = streaks.direction();
      int lookAhead = streaks.lookAhead(!hasNeighbour(direction));
      if (steps[turn] == 0) {
        place(previousRank, false);
      } else if (lookAhead == 0 || !placeStreak(direction, lookAhead)) {
        searchAndPlace(0);
      }
    }
    return stableOrder();
  }

  /** Trusts the predictions until they first fail, so that correct ones cost n - 1. */
  private void placeOpeningRun() {
    while (turn < itemAt.length && step(turn) >= 0) {
      placeBeside();
    }
  }

  private int step(int at) {
    if (steps[at] == UNKNOWN) {
      steps[at] = (byte) budget.ask(itemAt[at], itemAt[at - 1]);
    }
    return steps[at];
  }

  private boolean hasNeighbour(int direction) {
    return direction > 0 ? previousRank + 1 < keys.size() : previousRank > 0;
  }

  /**
   * Follows the coming items while they go one way, and places those that stop short of the next
   * key in the list, and the first that does not. Returns whether it placed any.
   */
  private boolean placeStreak(int direction, int lookAhead) {
    int length = 0;
    int end = turn;
    while (end < itemAt.length
        && length < lookAhead
        && budget.allowsBet()
        && step(end) != -direction) {
      if (steps[end] != 0) {
        streak = length < streak.length ? streak : Arrays.copyOf(streak, 2 * length);
        streak[length++] = end;
      }
      end++;
    }
    if (end == turn) {
      return false;
    }
    int fitting = length;
    boolean meetsNeighbour = false;
    if (hasNeighbour(direction)) {
      int neighbour = keys.get(previousRank + direction);
      // The last item mostly fits, or else is the one wild item that ended the streak.
      for (int low = 0, asked = 0; low < fitting && !meetsNeighbour; asked++) {
        int at = asked < 2 ? fitting - 1 : (low + fitting) >>> 1;
        int sign = budget.ask(itemAt[streak[at]], neighbour);
        meetsNeighbour = sign == 0;
        low = sign == -direction ? at + 1 : low;
        fitting = sign == -direction ? fitting : at;
      }
    }
    for (int stop = fitting < length ? streak[fitting] : end; turn < stop; ) {
      placeBeside();
    }
    if (meetsNeighbour) {
      place(previousRank + direction, false);
    } else if (fitting < length) {
      searchAndPlace(1);
    }
    return true;
  }

  /** Places an item that is known to be equal or next to the one before. */
  private void placeBeside() {
    place(previousRank + Math.max(0, steps[turn]), steps[turn] != 0);
  }

  /** Searches for an item; if its step is known, it is also known to pass so many more keys. */
  private void searchAndPlace(int passed) {
    arrival.keys = keys.size();
    arrival.low = steps[turn] == 1 ? previousRank + 1 + passed : 0;
    arrival.high = steps[turn] == -1 ? previousRank - passed : keys.size();
    search.start(itemAt[turn], arrival.low, arrival.high);
    model.guide(arrival, search);
    int rank = search.finish();
    model.learn(arrival, rank);
    place(rank, !search.foundEqual());
  }

  private void place(int rank, boolean newKey) {
    int item = itemAt[turn++];
    budget.earn(keys.size());
    if (newKey) {
      keys.insert(rank, item);
      streaks.track(rank == previousRank + 1 ? 1 : rank == previousRank ? -1 : 0);
    } else if (rank != previousRank) {
      streaks.track(0);
    }
    keyOf[item] = newKey ? item : keys.get(rank);
    model.track(rank, newKey);
    previousRank = rank;
    boolean tied =
        turn < itemAt.length && predictedPositions[itemAt[turn]] == predictedPositions[item];
    arrival.tiedBefore = tied ? arrival.tiedBefore + 1 : 0;
  }

  /** A counting sort of the items by the ranks of their keys. */
  private int[] stableOrder() {
    int[] sortedKeys = keys.toArray();
    int n = keyOf.length;
    if (sortedKeys.length == n) {
      return sortedKeys;
    }
    int[] next = new int[n];
    for (int key : keyOf) {
      next[key]++;
    }
    int start = 0;
    for (int key : sortedKeys) {
      int items = next[key];
      next[key] = start;
      start += items;
    }
    int[] order = new int[n];
    for (int item = 0; item < n; item++) {
      order[next[keyOf[item]]++] = item;
    }
    return order;
  }
}

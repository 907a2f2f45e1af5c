package org.lasort.internal.core.frugal;

import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.model.RankDistribution;
import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.model.positional.Arrival;
import org.lasort.internal.core.model.positional.EarlyModel;
import org.lasort.internal.core.model.positional.LandingModel;
import org.lasort.internal.core.model.positional.StreakModel;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.RankedList;

/**
 * The sorted part of a frugal sort: one item for each distinct key so far. It takes in the first of
 * the pending items, and keeps the models and the budget up to date.
 */
final class SortedKeys {
  /** A guess at the questions of a search, and its weight in searches: short until shown long. */
  private static final int QUESTIONS_GUESS = 2;

  private static final int QUESTIONS_GUESS_WEIGHT = 8;

  /** In searches. The mean is compared with a threshold, so it should not be noisy. */
  private static final int QUESTIONS_MEMORY = 64;

  final RankedList list;
  final LandingModel landingModel;
  final StreakModel streakModel = new StreakModel();

  private final PendingItems pending;
  private final Budget budget;
  private final EqualItems equalItems;
  private final Search search;
  private final RunningMean questions =
      new RunningMean(QUESTIONS_GUESS, QUESTIONS_GUESS_WEIGHT, QUESTIONS_MEMORY);
  private final int items;
  private final EarlyModel earlyModel = new EarlyModel();
  private @Nullable EarlyKeys early;
  private int previousRank;

  SortedKeys(PendingItems pending, Budget budget, EqualItems equalItems) {
    this.equalItems = equalItems;
    this.pending = pending;
    this.budget = budget;
    list = new RankedList(pending.size(), /* tagged= */ false);
    landingModel = new LandingModel(pending.size());
    items = pending.size();
    search = new Search(list, budget);
  }

  /** The rank of the item that was placed last. */
  int previousRank() {
    return previousRank;
  }

  /** How many questions the recent searches took. */
  double questionsPerSearch() {
    return questions.get();
  }

  /**
   * Searches for the next item, and places it. If its step is known, so is the side of the previous
   * item on which it lies, and it is known to lie beyond {@code passed} more keys on that side.
   */
  void searchAndPlace(int passed) {
    int step = pending.knownStep(0);
    int low = step == 1 ? previousRank + 1 + passed : 0;
    int high = step == -1 ? previousRank - passed : list.size();
    assert step != 0 && low <= high;
    Arrival arrival = new Arrival(list.size(), low, high, pending.isTied(0));
    long balance = budget.balance();
    RankDistribution expected = landingModel.predict(arrival);
    int found = search.find(pending.get(0), low, high, expected.medians(), balance);
    int asked = (int) (balance - budget.balance());
    boolean newKey = found < 0;
    int rank = newKey ? ~found : found;
    landingModel.learn(arrival, expected, rank, newKey, asked);
    questions.add(asked);
    place(rank, newKey);
  }

  /** Sets aside the keys above the previous item, if they are few and have come too early. */
  void setAsideEarly() {
    int above = list.size() - 1 - previousRank;
    if (!earlyModel.dismisses(above) || pending.size() == 0) {
      return;
    }
    if (early == null) {
      early = new EarlyKeys(items, list, budget, equalItems);
    }
    if (early.setAside(above)) {
      earlyModel.forget();
      landingModel.truncate(list.size());
    }
  }

  /** All the keys, in order. Those that were set aside are searched for now. */
  int[] complete() {
    if (early != null) {
      int previous = list.get(previousRank);
      early.putBack(pending.turns());
      earlyModel.forget();
      while (list.get(previousRank) != previous) {
        previousRank++;
      }
    }
    return list.toArray();
  }

  /** Places the next item: as a new key, or as equal to the key at that rank. */
  void place(int rank, boolean newKey) {
    landingModel.track(list.size(), rank, newKey);
    placeUntracked(rank, newKey);
  }

  /** Saves time: the same, for an item that comes too long before the next search to bear on it. */
  void placeUntracked(int rank, boolean newKey) {
    int item = pending.removeFirst();
    budget.earn(list.size());
    if (newKey) {
      earlyModel.track(list.size() - rank);
      list.insert(rank, item);
      // A key just below the previous one takes over its rank.
      streakModel.track(rank == previousRank + 1 ? 1 : rank == previousRank ? -1 : 0);
    } else {
      equalItems.join(item, list.get(rank));
      if (rank != previousRank) {
        streakModel.track(0);
      }
    }
    previousRank = rank;
  }
}

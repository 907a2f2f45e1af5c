package org.lasort.internal.frugaldirty;

import org.lasort.IndexComparator;
import org.lasort.internal.dirty.EqualItems;
import org.lasort.internal.dirty.Seeds;

/**
 * One sort, in three stages. The <em>audit</em> inserts items with clean comparisons until the
 * judge has earned trust, which may be never. The <em>draft</em> places the items of which the
 * judge is sure without any, and is checked as a whole. The items left over are inserted as in the
 * audit.
 */
final class Insertions {
  /** A right draft saves one comparison and a wrong one wastes a few. 0.55 and 0.85 did worse. */
  private static final double SURE = 0.7;

  // The audit's ledger: a sure guess earns 1 if it is right. Luck alone does not reach the goal,
  // since the list grows; a judge that is sure of one item in ten, and right, slowly does.
  private static final double CREDIT_GOAL = 10;
  private static final double WRONG_GUESS = -4;
  private static final double NO_GUESS = -0.1;

  /** Below this share of sure items, a draft wastes more dirty comparisons than it is worth. */
  private static final double LEAST_YIELD = 0.1;

  /** Searches that use more of their allowance than this have none to spare for a second try. */
  private static final double MOST_USE = 0.9;

  /** In items, for the draft's running means. */
  private static final double MEMORY = 64;

  /** The most neighbours on either side that a guess may overlook. */
  private static final int MAX_OVERLOOKED = 8;

  /** The gaps {@code low..high} around the posterior's median, and whether they are likely. */
  private record Guess(int median, int low, int high, boolean sure) {}

  private final int n;
  private final IndexComparator clean;
  private final PivotList list;
  private final EqualItems equalItems;
  private final JudgeModel model = new JudgeModel();
  private final Posterior posterior;
  private final Hearing hearing;
  private final DirtySearch dirtySearch;
  private final Forecast forecast;

  /** From index {@code placed} on, the items still to be placed, in random order. */
  private final int[] waiting;

  private int placed;
  private long budget;

  Insertions(int n, IndexComparator dirty, IndexComparator clean, long seed, long budget) {
    this.n = n;
    this.clean = clean;
    this.budget = budget;
    waiting = Seeds.shuffled(n, Seeds.generator(seed));
    list = new PivotList(n);
    equalItems = new EqualItems(n);
    posterior = new Posterior(Math.min(n, Hearing.MAX_ASKS));
    hearing = new Hearing(dirty, model, posterior, list);
    dirtySearch = new DirtySearch(model.answers(), posterior, hearing, list);
    forecast = new Forecast(posterior, n);
  }

  int[] order() {
    audit();
    if (placed < n) {
      int[] certain = list.toArray();
      draft();
      new DraftCheck(list, certain, clean, equalItems).correct();
      model.unsettle();
    }
    while (placed < n) {
      insertNext();
    }
    return equalItems.expand(list.toArray());
  }

  private void audit() {
    double credit = 0;
    while (placed < n && credit < CREDIT_GOAL) {
      credit = Math.max(0, credit + insertNext());
    }
  }

  /** Ends early if it yields little, or would leave too few dirty asks for the other items. */
  private void draft() {
    double meanAsks = 0;
    double meanYield = 1;
    for (int next = placed;
        next < n && meanYield > LEAST_YIELD && MOST_USE * allowance() >= meanAsks;
        next++) {
      int item = waiting[next];
      Guess guess = hear(item, /* exactOnly= */ true);
      double suspicion = hearing.close();
      if (guess.sure()) {
        list.insert(guess.median(), item, suspicion);
        waiting[next] = waiting[placed++];
      }
      meanAsks += (hearing.asks() - meanAsks) / MEMORY;
      meanYield += ((guess.sure() ? 1 : 0) - meanYield) / MEMORY;
    }
  }

  /** An even share of what is left, so that asks saved on easy items go to hard ones. */
  private int allowance() {
    return (int) Math.min(Hearing.MAX_ASKS, budget / (n - placed));
  }

  /**
   * Searches by dirty answers. The guess overlooks neighbours that the judge will never tell from
   * the item, or else nothing could be drafted beside them: those that it calls tied, if it
   * abstained nowhere else, and those that are much more suspect than the item.
   */
  private Guess hear(int item, boolean exactOnly) {
    dirtySearch.search(item, allowance(), exactOnly);
    budget -= hearing.asks();
    int median = posterior.quantile(0.5);
    int lowest = Math.max(0, median - MAX_OVERLOOKED);
    int highest = Math.min(list.size(), median + MAX_OVERLOOKED);
    int low = Math.min(median, hearing.lowestAbstention() - 1);
    int high = Math.max(median, hearing.highestAbstention());
    if (low < lowest || high > highest) {
      low = median;
      high = median;
    }
    double muchMoreSuspect = posterior.suspicion() + 0.5;
    while (low > lowest && list.suspicion(low - 1) > muchMoreSuspect) {
      low--;
    }
    while (high < highest && list.suspicion(high) > muchMoreSuspect) {
      high++;
    }
    double chance = posterior.massBefore(high + 1) - posterior.massBefore(low);
    return new Guess(median, low, high, chance > SURE);
  }

  /** Inserts an item for certain, and returns the credit that the judge earned. */
  private double insertNext() {
    int item = waiting[placed];
    Guess guess = hear(item, /* exactOnly= */ false);
    placed++;
    int gap = searchClean(item);
    forecast.learn(gap);
    double suspicion = hearing.close(gap);
    if (equalItems.leads(item)) {
      list.insert(gap, item, suspicion);
    }
    if (!guess.sure()) {
      return NO_GUESS;
    }
    return guess.low() <= gap && gap <= guess.high() ? 1 : WRONG_GUESS;
  }

  /** Finds the item's gap, or joins it to an equal item and returns a gap beside that one. */
  private int searchClean(int item) {
    forecast.prepare();
    int low = 0;
    int high = list.size();
    while (low < high) {
      int cut = forecast.halve(low, high);
      int pivot = list.item(cut - 1);
      int answer = clean.compare(item, pivot);
      if (answer == 0) {
        equalItems.join(item, pivot);
        // Each side in turn, so that the forecast's median comes to rest on an equal pivot.
        return cut - placed % 2;
      } else if (answer > 0) {
        low = cut;
      } else {
        high = cut - 1;
      }
    }
    return low;
  }
}

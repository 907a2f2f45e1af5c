package org.lasort.internal.core.frugal.dirty;

import org.lasort.IndexComparator;
import org.lasort.internal.core.frugal.Search;
import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.model.dirty.AnswerLog;
import org.lasort.internal.core.model.dirty.GapDistribution;
import org.lasort.internal.core.model.dirty.GapModel;
import org.lasort.internal.core.model.dirty.Posterior;
import org.lasort.internal.core.model.dirty.PredictorModel;
import org.lasort.internal.core.support.EqualItems;
import org.lasort.internal.core.support.RankedList;
import org.lasort.internal.core.support.Seeds;

/**
 * One run of {@link FrugalDirtySort}, in three stages. In the <em>trial period</em>, items are
 * inserted with clean comparisons until the predictor has earned trust, which may be never. The
 * <em>draft</em> then places the items of which the predictor is sure without any, and is checked
 * as a whole. The items left over are inserted as in the trial period.
 */
public final class RandomOrderInsertion {
  /** Far more than the default budget gives; it bounds the work on an item whatever the budget. */
  static final int MOST_QUESTIONS = 512;

  /** A right draft saves one comparison and a wrong one wastes a few. 0.55 and 0.85 did worse. */
  private static final double SURE = 0.7;

  // In the trial period a sure guess earns 1 if it is right. Luck alone does not reach the goal,
  // since the list grows; a predictor that is sure of one item in ten, and right, slowly does.
  private static final double CREDIT_GOAL = 10;
  private static final double WRONG_GUESS = -4;
  private static final double NO_GUESS = -0.1;

  /** Below this share of sure items, a draft wastes more dirty comparisons than it is worth. */
  private static final double LEAST_SURE_SHARE = 0.1;

  /** Searches that use more of their allowance than this have none to spare for a second try. */
  private static final double MOST_USE = 0.9;

  /** In items: long enough that a run of bad luck does not end the draft. */
  private static final int DRAFT_MEMORY = 64;

  /** A guess may overlook so many neighbours on either side; sorting out more costs too much. */
  private static final int MOST_OVERLOOKED = 8;

  /**
   * A neighbour whose chance to be bad exceeds the item's by this is probably of the other kind.
   */
  private static final double MUCH_WORSE = 0.5;

  /** The gaps {@code low..high} around the posterior's median, and whether they are likely. */
  private record Guess(int median, int low, int high, boolean sure) {}

  /** Hears of each item that is inserted or drafted. */
  @FunctionalInterface
  public interface Listener {
    /** The item, or one equal to it, is at a rank of the list, and so many have been placed. */
    void placed(RankedList list, int rank, int placed);
  }

  private final Listener listener;
  private final EqualItems clean;

  /** One item for each key, tagged with its chance to be bad. */
  private final RankedList list;

  private final PredictorModel predictorModel = new PredictorModel();
  private final GapModel gapModel;
  private final AnswerLog log;
  private final DirtySearch dirtySearch;
  private final Search cleanSearch;

  /** From index {@code placed} on, the items still to be placed, in random order. */
  private final int[] pending;

  private int placed;
  private long dirtyBudget;

  /** A run that asks the predictor at most {@code dirtyBudget} times. */
  public RandomOrderInsertion(
      int n,
      IndexComparator dirty,
      IndexComparator clean,
      long seed,
      long dirtyBudget,
      Listener listener) {
    this.listener = listener;
    this.clean = new EqualItems(n, clean);
    this.dirtyBudget = dirtyBudget;
    pending = Seeds.shuffled(n, Seeds.generator(seed));
    list = new RankedList(n, /* tagged= */ true);
    gapModel = new GapModel(n);
    log = new AnswerLog(predictorModel, list, Math.min(n, MOST_QUESTIONS));
    dirtySearch = new DirtySearch(new QuickQuestions(dirty, list, predictorModel.answers(), log));
    cleanSearch = new Search(list, this.clean);
  }

  /** All items in the stable order. */
  public int[] order() {
    for (double credit = 0; placed < pending.length && credit < CREDIT_GOAL; ) {
      credit = Math.max(0, credit + insertNext());
    }
    if (placed < pending.length) {
      int[] certain = list.toArray();
      draft();
      new DraftCheck(list, certain, clean).correct();
      // The items left over are those that the predictor is worst at.
      predictorModel.forget();
    }
    while (placed < pending.length) {
      insertNext();
    }
    return clean.stableOrder(list.toArray());
  }

  /** Inserts an item for certain, and returns the credit that the predictor earned. */
  private double insertNext() {
    int item = pending[placed];
    Guess guess = guess(item, /* exactOnly= */ false);
    placed++;
    GapDistribution expected = gapModel.predict(log.posterior());
    int found = cleanSearch.find(item, 0, list.size(), expected.medians(), Long.MAX_VALUE);
    // The models know only gaps, so an item that is equal to a key counts as just below it.
    int gap = found < 0 ? ~found : found;
    gapModel.learn(expected, gap);
    double badChance = log.close(gap);
    if (found < 0) {
      list.insert(gap, item);
      list.setTag(gap, badChance);
    }
    listener.placed(list, gap, placed);
    if (!guess.sure()) {
      return NO_GUESS;
    }
    return guess.low() <= gap && gap <= guess.high() ? 1 : WRONG_GUESS;
  }

  /** Ends early if it yields little, or would leave too few dirty questions for the other items. */
  private void draft() {
    RunningMean questions = new RunningMean(0, DRAFT_MEMORY, DRAFT_MEMORY);
    RunningMean sureShare = new RunningMean(1, DRAFT_MEMORY, DRAFT_MEMORY);
    for (int next = placed;
        next < pending.length
            && sureShare.get() > LEAST_SURE_SHARE
            && questions.get() <= MOST_USE * allowance();
        next++) {
      long before = dirtyBudget;
      int item = pending[next];
      Guess guess = guess(item, /* exactOnly= */ true);
      double badChance = log.close();
      if (guess.sure()) {
        list.insert(guess.median(), item);
        list.setTag(guess.median(), badChance);
        pending[next] = pending[placed++];
        listener.placed(list, guess.median(), placed);
      }
      questions.add((double) (before - dirtyBudget));
      sureShare.add(guess.sure() ? 1 : 0);
    }
  }

  /** An even share of what is left, so that questions saved on easy items go to hard ones. */
  private int allowance() {
    return (int) Math.min(MOST_QUESTIONS, dirtyBudget / (pending.length - placed));
  }

  /**
   * Searches by dirty answers. The guess overlooks neighbours that the predictor will never tell
   * from the item, or else nothing could be drafted beside them: those that it calls tied, if it
   * abstained nowhere else, and those that are much more likely to be bad than the item.
   */
  private Guess guess(int item, boolean exactOnly) {
    dirtyBudget -= dirtySearch.search(item, allowance(), exactOnly);
    assert dirtyBudget >= 0;
    Posterior posterior = log.posterior();
    int median = posterior.quantile(0.5);
    int lowest = Math.max(0, median - MOST_OVERLOOKED);
    int highest = Math.min(list.size(), median + MOST_OVERLOOKED);
    int low = Math.min(median, log.lowestAbstention() - 1);
    int high = Math.max(median, log.highestAbstention());
    if (low < lowest || high > highest) {
      low = median;
      high = median;
    }
    double worse = posterior.badChance() + MUCH_WORSE;
    while (low > lowest && list.tag(low - 1) > worse) {
      low--;
    }
    while (high < highest && list.tag(high) > worse) {
      high++;
    }
    double chance = posterior.massBefore(high + 1) - posterior.massBefore(low);
    return new Guess(median, low, high, chance > SURE);
  }
}

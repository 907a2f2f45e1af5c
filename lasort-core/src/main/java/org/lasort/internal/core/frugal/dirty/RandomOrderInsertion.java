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
 * inserted with clean comparisons until the predictor has earned trust, which it may never do. The
 * <em>draft</em> then inserts the items whose gap is nearly certain without clean comparisons, and
 * is checked as a whole. The remaining items are inserted as in the trial period.
 */
public final class RandomOrderInsertion {
  /** Bounds the work on one item whatever the budget. The default budget allows far fewer. */
  static final int MAX_QUESTIONS_PER_SEARCH = 512;

  /**
   * A guess is confident above this probability. A correct draft saves one comparison and a wrong
   * one wastes a few. Both 0.55 and 0.85 did worse.
   */
  private static final double MIN_CONFIDENCE = 0.7;

  // The trial period ends at CREDIT_GOAL, and a correct confident guess earns 1. Luck alone does
  // not reach the goal, but a predictor that is confident and right on one item in ten slowly does.
  private static final double CREDIT_GOAL = 10;
  private static final double WRONG_GUESS_CREDIT = -4;
  private static final double NO_GUESS_CREDIT = -0.1;

  /** Below this rate of confident guesses, a draft wastes too many dirty comparisons. */
  private static final double MIN_CONFIDENT_RATE = 0.1;

  /** The draft ends if searches use more of their allowance, as undrafted items need a second. */
  private static final double MAX_ALLOWANCE_USED = 0.9;

  /** The draft's means cover enough items that a run of bad luck does not end it. */
  private static final int DRAFT_WINDOW = 64;

  /** A guess may span this many neighbours on each side. More would cost too much to correct. */
  private static final int MAX_IGNORED_NEIGHBOURS = 8;

  /** A neighbour this much likelier than the item to be bad is probably of the other kind. */
  private static final double BAD_NEIGHBOUR_MARGIN = 0.5;

  /** The gaps {@code low..high} around the posterior's median, and whether they are probable. */
  private record Guess(int median, int low, int high, boolean confident) {}

  /** Is notified of each item that is inserted or drafted. */
  @FunctionalInterface
  public interface Listener {
    /** The item or an equal one is now at {@code rank}, and {@code placed} items are placed. */
    void placed(RankedList list, int rank, int placed);
  }

  private final Listener listener;
  private final EqualItems clean;

  /** One item for each key, tagged with its probability of being bad. */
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
    log = new AnswerLog(predictorModel, list, Math.min(n, MAX_QUESTIONS_PER_SEARCH));
    dirtySearch =
        new DirtySearch(new FastPathQuestions(dirty, list, predictorModel.answers(), log));
    cleanSearch = new Search(list, this.clean);
  }

  /** Runs the sort, and returns all items in stable order. */
  public int[] order() {
    for (double credit = 0; placed < pending.length && credit < CREDIT_GOAL; ) {
      credit = Math.max(0, credit + insertNext());
    }
    if (placed < pending.length) {
      int[] verified = list.toArray();
      draft();
      new DraftCheck(list, verified, clean).correct();
      // The items left over are those that the predictor is worst at.
      predictorModel.reset();
    }
    while (placed < pending.length) {
      insertNext();
    }
    return clean.stableOrder(list.toArray());
  }

  /** Inserts an item by a clean search, and returns the credit that the predictor earned. */
  private double insertNext() {
    int item = pending[placed];
    Guess guess = guess(item, /* exactOnly= */ false);
    placed++;
    GapDistribution distribution = gapModel.predict(log.posterior());
    int found = cleanSearch.find(item, 0, list.size(), distribution.medians(), Long.MAX_VALUE);
    // The models know only gaps, so an item that is equal to a key counts as just below it.
    int gap = found < 0 ? ~found : found;
    gapModel.learn(distribution, gap);
    double pBad = log.close(gap);
    if (found < 0) {
      list.insert(gap, item);
      list.setTag(gap, pBad);
    }
    listener.placed(list, gap, placed);
    if (!guess.confident()) {
      return NO_GUESS_CREDIT;
    }
    return guess.low() <= gap && gap <= guess.high() ? 1 : WRONG_GUESS_CREDIT;
  }

  /** Ends early if it places few items, or would leave too few dirty questions for the others. */
  private void draft() {
    RunningMean questions = new RunningMean(0, DRAFT_WINDOW, DRAFT_WINDOW);
    RunningMean confidentRate = new RunningMean(1, DRAFT_WINDOW, DRAFT_WINDOW);
    for (int next = placed;
        next < pending.length
            && confidentRate.get() > MIN_CONFIDENT_RATE
            && questions.get() <= MAX_ALLOWANCE_USED * allowance();
        next++) {
      long before = dirtyBudget;
      int item = pending[next];
      Guess guess = guess(item, /* exactOnly= */ true);
      double pBad = log.close();
      if (guess.confident()) {
        list.insert(guess.median(), item);
        list.setTag(guess.median(), pBad);
        pending[next] = pending[placed++];
        listener.placed(list, guess.median(), placed);
      }
      questions.add((double) (before - dirtyBudget));
      confidentRate.add(guess.confident() ? 1 : 0);
    }
  }

  /** An equal share of the remaining budget, so questions saved on easy items go to hard ones. */
  private int allowance() {
    return (int) Math.min(MAX_QUESTIONS_PER_SEARCH, dirtyBudget / (pending.length - placed));
  }

  /**
   * Searches by dirty answers. The guess spans the neighbours that the predictor cannot distinguish
   * from the item, or else nothing could be drafted beside them. Those are the neighbours on which
   * it abstained, if it abstained nowhere else, and those much more likely than the item to be bad.
   */
  private Guess guess(int item, boolean exactOnly) {
    dirtyBudget -= dirtySearch.search(item, allowance(), exactOnly);
    assert dirtyBudget >= 0;
    Posterior posterior = log.posterior();
    int median = posterior.quantile(0.5);
    int lowest = Math.max(0, median - MAX_IGNORED_NEIGHBOURS);
    int highest = Math.min(list.size(), median + MAX_IGNORED_NEIGHBOURS);
    int low = Math.min(median, log.lowestAbstention() - 1);
    int high = Math.max(median, log.highestAbstention());
    if (low < lowest || high > highest) {
      low = median;
      high = median;
    }
    double badThreshold = posterior.probabilityBad() + BAD_NEIGHBOUR_MARGIN;
    while (low > lowest && list.tag(low - 1) > badThreshold) {
      low--;
    }
    while (high < highest && list.tag(high) > badThreshold) {
      high++;
    }
    double probability = posterior.massBefore(high + 1) - posterior.massBefore(low);
    return new Guess(median, low, high, probability > MIN_CONFIDENCE);
  }
}

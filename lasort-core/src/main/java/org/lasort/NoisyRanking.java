package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.noisy.Estimate;
import org.lasort.internal.core.noisy.NoisyQuestioner;

/**
 * Ranks the items {@code 0..n-1} with a judge that may be wrong, such as a language model or a
 * person. It is driven like a {@link Ranking}; {@link NoisyListRanking} does that for a list.
 *
 * <ul>
 *   <li>It learns how often the judge errs, how much it likes the item shown first, and what the
 *       scores are worth. It spends its budget where the wanted places are in doubt.
 *   <li>It starts as a {@link Ranking} does, and adds some questions that test the judge. If no
 *       answer contradicts another, it ends with the exact order, usually well within the budget.
 *   <li>It asks a pair at most once each way round, since a judge may repeat its mistake.
 *   <li>The answers are all the state there is. To resume, or to spend more, make a new ranking and
 *       give it the answers so far. They count against its budget.
 *   <li>Only {@link #next}, {@link #answer} and {@link #withdraw} affect later questions, and the
 *       same calls of them give the same questions.
 *   <li>Memory is O(n), plus O(1) for each answer. Threads may share a ranking.
 * </ul>
 */
public final class NoisyRanking implements ActiveRanking {
  /** The effort of the factories that take no budget; see {@link #budget}. */
  public static final double DEFAULT_EFFORT = 1.5;

  /**
   * A range of places, from 0.
   *
   * @param best the earliest
   * @param worst the latest
   */
  public record Places(int best, int worst) {}

  /** A {@link Ranking} of a whole list asks about this many times log2(n!) questions. */
  private static final double WHOLE_LIST_OVERHEAD = 1.03;

  /** On a short list, the questions that test the judge would take most of the budget. */
  private static final int SHORT_LIST_ALLOWANCE = 15;

  private final int n;
  private final NoisyQuestioner questioner;

  private NoisyRanking(int k, double[] scores, long budget) {
    n = Ranking.checkSize(k, scores);
    if (budget < 0) {
      throw new IllegalArgumentException("budget is negative: " + budget);
    }
    questioner = new NoisyQuestioner(Math.min(k, n), scores, budget);
  }

  /**
   * Creates a ranking of all items.
   *
   * @param scores as for {@link Ranking#of}
   * @param budget the most answers to use
   * @return a ranking with no answers
   * @throws IllegalArgumentException if the budget is negative, or there are over 10,000,000 items
   */
  public static NoisyRanking of(double[] scores, long budget) {
    return top(Integer.MAX_VALUE, scores, budget);
  }

  /**
   * Creates a ranking of all items, with the default effort.
   *
   * @param scores as for {@link Ranking#of}
   * @return a ranking with no answers
   * @throws IllegalArgumentException if there are over 10,000,000 items
   */
  public static NoisyRanking of(double[] scores) {
    return top(Integer.MAX_VALUE, scores);
  }

  /**
   * Creates a ranking that spends its budget on the first k places.
   *
   * @param k how many places are wanted; if there are fewer items, all are
   * @param scores as for {@link Ranking#of}
   * @param budget the most answers to use
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k or the budget is negative, or there are over 10,000,000
   *     items
   */
  public static NoisyRanking top(int k, double[] scores, long budget) {
    return new NoisyRanking(k, scores, budget);
  }

  /**
   * Creates a ranking of the first k places, with the default effort.
   *
   * @param k how many places are wanted; if there are fewer items, all are
   * @param scores as for {@link Ranking#of}
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k is negative, or there are over 10,000,000 items
   */
  public static NoisyRanking top(int k, double[] scores) {
    return top(k, scores, budget(k, requireNonNull(scores, "scores").length, DEFAULT_EFFORT));
  }

  /**
   * Returns the budget for an <em>effort</em>, which is a multiple of the questions that a {@link
   * Ranking} needs with no prediction. Those are about 146 for the top 10 of 100, and 540 for all.
   * A very short list gets a few more.
   *
   * @param k how many places are wanted
   * @param n the number of items
   * @param effort the multiple
   * @return a number of answers
   * @throws IllegalArgumentException if an argument is negative or NaN, or n is over 10,000,000
   */
  public static long budget(int k, int n, double effort) {
    if (!(effort >= 0) || n < 0) {
      throw new IllegalArgumentException(
          "n is " + n + " and effort is " + effort + ": give 0 or more");
    }
    double[] noScores = new double[n];
    Arrays.fill(noScores, Double.NaN);
    double bits =
        IntStream.rangeClosed(2, n).mapToDouble(StrictMath::log).sum() / StrictMath.log(2);
    double questions =
        Math.min((double) Ranking.top(k, noScores).questionsLeft(), WHOLE_LIST_OVERHEAD * bits);
    return (long) Math.ceil(effort * Math.max(questions, questions / 2 + SHORT_LIST_ALLOWANCE));
  }

  /**
   * {@inheritDoc} Answers and open questions together never exceed the budget.
   *
   * @throws IllegalArgumentException if {@code maxCount} is negative
   */
  @Override
  public synchronized List<Ranking.Question> next(int maxCount) {
    Ranking.checkCount(maxCount);
    return questioner.next(maxCount).stream()
        .map(pair -> new Ranking.Question(pair[0], pair[1]))
        .toList();
  }

  /**
   * Takes an answer on any pair, asked or not, also on one that has been answered before.
   *
   * @param first the item that was shown first
   * @param second the other
   * @param sign the result of {@code compare(first, second)}; 0 means "too close to call"
   * @throws IllegalArgumentException if an item is not in {@code 0..n-1}, or both are the same
   */
  @Override
  public synchronized void answer(int first, int second, int sign) {
    Ranking.checkPair(n, first, second);
    questioner.answer(first, second, Integer.signum(sign));
  }

  /**
   * {@inheritDoc} It is asked again only when no other question is available.
   *
   * @throws IllegalArgumentException if an item is not in {@code 0..n-1}, or both are the same
   */
  @Override
  public synchronized void withdraw(Ranking.Question question) {
    Ranking.checkPair(n, requireNonNull(question, "question").first(), question.second());
    questioner.withdraw(question.first(), question.second());
  }

  /**
   * Returns whether the budget is spent, or more answers would not help.
   *
   * @return true once no question is needed, though some may be open
   */
  @Override
  public synchronized boolean isDone() {
    return questioner.isDone();
  }

  @Override
  public synchronized int[] order() {
    return questioner.estimate().order().clone();
  }

  /**
   * Returns a 90% interval for an item's true place.
   *
   * @param item the item
   * @return an interval that includes its place in {@link #order}
   * @throws IllegalArgumentException if the item is not in {@code 0..n-1}
   */
  public synchronized Places places(int item) {
    if (item < 0 || item >= n) {
      throw new IllegalArgumentException("item is " + item + ": give one from 0 to " + (n - 1));
    }
    Estimate estimate = questioner.estimate();
    return new Places(estimate.bestPlaces()[item], estimate.worstPlaces()[item]);
  }

  /**
   * Returns the estimated share of wrong ones among the answers so far. Most questions are on close
   * pairs, so this is higher than {@link #errorRateOnRandomPairs}.
   *
   * @return a share from 0 to 1; exactly 0 as long as no answer contradicts another
   */
  public synchronized double errorRate() {
    return questioner.estimate().errorRate();
  }

  /**
   * Returns how often the judge would be wrong on pairs that are drawn at random.
   *
   * @return an estimate from 0 to 0.5; exactly 0 as long as no answer contradicts another
   */
  public synchronized double errorRateOnRandomPairs() {
    return questioner.estimate().errorRateOnRandomPairs();
  }

  /**
   * Returns whether the answers all agree with one order, as a faultless judge's do.
   *
   * @return true as long as no answer contradicts another
   */
  public synchronized boolean isConsistent() {
    return questioner.isConsistent();
  }

  /**
   * Returns whether the judge's answers have turned out to carry no information, as those of a coin
   * or of a judge that always picks one side. The ranking is then done, and its order worthless.
   *
   * @return true if a judge of any use would hardly have given these answers
   */
  public synchronized boolean isJudgeUninformative() {
    return questioner.isJudgeUninformative();
  }

  /**
   * Returns about how many more answers it will use, for a progress bar.
   *
   * @return 0 if it is done; while no answer contradicts another, the number needed if none ever
   *     does
   */
  public synchronized long questionsLeft() {
    return questioner.questionsLeft();
  }
}

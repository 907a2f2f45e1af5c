package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.ranking.GivenAnswers;
import org.lasort.internal.core.ranking.Questioner;

/**
 * A sort that the caller drives: it hands out questions and takes answers. It is for comparisons
 * such as a model call, an experiment or a person's judgement. A question is <em>open</em> from
 * when it is handed out until it is answered or withdrawn. Items are {@code 0..n-1}; {@link
 * ListRanking} does the same for a list of objects.
 *
 * <pre>{@code
 * Ranking ranking = Ranking.top(10, scores);
 * while (!ranking.isDone()) {
 *   for (Ranking.Question question : ranking.next(16)) {
 *     ranking.answer(question.first(), question.second(), judge(question));
 *   }
 * }
 * }</pre>
 *
 * <ul>
 *   <li>The result is exact and stable, whatever the scores say. It learns how good they are, and
 *       for a small k, bad scores cost only a few more questions than none.
 *   <li>It asks no pair twice, unless that was withdrawn, and none whose order follows from the
 *       answers that it has. The order of the two items in a question is independent of the scores.
 *   <li>The answers are all the state there is. To resume, add items, raise k or take an answer
 *       back, make a new ranking and give it the answers to keep, preferably in their original
 *       order.
 *   <li>An answer that contradicts earlier ones is rejected; see {@link #conflicts}. Whatever the
 *       answers, it ends after O(n log n) questions.
 *   <li>Only {@link #next}, {@link #answer} and {@link #withdraw} affect later questions, and the
 *       same calls of them give the same questions.
 *   <li>Memory is O(n), plus O(1) for each answer. Threads may share a ranking.
 * </ul>
 */
public final class Ranking implements ActiveRanking {
  /**
   * Two items to compare.
   *
   * @param first the item to show first
   * @param second the other
   */
  public record Question(int first, int second) {}

  /**
   * The result of a comparison.
   *
   * @param first one item
   * @param second the other
   * @param sign -1 if the first belongs earlier, 1 if the second does, and 0 if they are equal
   */
  public record Answer(int first, int second, int sign) {}

  private final int n;
  private final int k;
  private final Questioner questioner;

  private Ranking(int k, double[] scores) {
    n = checkSize(k, scores);
    this.k = Math.min(k, n);
    questioner = new Questioner(this.k, scores);
  }

  /** Returns the number of items. */
  static int checkSize(int k, double[] scores) {
    int n = requireNonNull(scores, "scores").length;
    if (k < 0) {
      throw new IllegalArgumentException("k is negative: " + k);
    }
    if (n > Questioner.MAX_ITEMS) {
      throw new IllegalArgumentException(
          "scores has "
              + n
              + " entries: a ranking takes at most "
              + Questioner.MAX_ITEMS
              + " items");
    }
    return n;
  }

  /**
   * Creates a ranking of all items.
   *
   * @param scores one for each item: a lower one predicts an earlier item, and NaN is no
   *     prediction; not changed or kept
   * @return a ranking with no answers
   * @throws IllegalArgumentException if there are over 10,000,000 items
   */
  public static Ranking of(double[] scores) {
    return new Ranking(Integer.MAX_VALUE, scores);
  }

  /**
   * Creates a ranking of only the k least items.
   *
   * @param k how many items to rank; if there are fewer, all are ranked
   * @param scores as for {@link #of}
   * @return a ranking with no answers
   * @throws IllegalArgumentException if k is negative, or there are over 10,000,000 items
   */
  public static Ranking top(int k, double[] scores) {
    return new Ranking(k, scores);
  }

  /**
   * Returns further questions that are worth asking in addition to those still open. Keeping more
   * questions open at once takes fewer rounds, but more questions in total.
   *
   * @param maxCount the maximum number of questions; {@link Integer#MAX_VALUE} for as few rounds as
   *     is sensible
   * @return the questions, which are now open; empty only if {@code maxCount} is 0, the ranking is
   *     done, or it waits for open questions
   * @throws IllegalArgumentException if {@code maxCount} is negative
   */
  @Override
  public synchronized List<Question> next(int maxCount) {
    checkCount(maxCount);
    return questioner.next(maxCount).stream().map(pair -> new Question(pair[0], pair[1])).toList();
  }

  /**
   * Takes an answer on any pair, asked or not, in any order and at any time.
   *
   * @param first one item
   * @param second another
   * @param sign the result of {@code compare(first, second)}
   * @throws IllegalArgumentException if an item is not in {@code 0..n-1}, or both are the same
   */
  @Override
  public synchronized void answer(int first, int second, int sign) {
    checkPair(n, first, second);
    questioner.answer(first, second, Integer.signum(sign));
  }

  /**
   * Says that an open question will not be answered for now. It is asked again only when no other
   * question is available. Nothing happens if it is not open.
   *
   * @param question the question, with its items in either order
   * @throws IllegalArgumentException if an item is not in {@code 0..n-1}, or both are the same
   */
  @Override
  public synchronized void withdraw(Question question) {
    checkPair(n, requireNonNull(question, "question").first, question.second);
    questioner.withdraw(question.first, question.second);
  }

  static void checkCount(int maxCount) {
    if (maxCount < 0) {
      throw new IllegalArgumentException("maxCount is negative: " + maxCount);
    }
  }

  static void checkPair(int n, int first, int second) {
    if (Math.min(first, second) < 0 || Math.max(first, second) >= n || first == second) {
      throw new IllegalArgumentException(
          "first is "
              + first
              + " and second is "
              + second
              + ": give two different items from 0 to "
              + (n - 1));
    }
  }

  /**
   * Returns whether the answers determine the top k items and their order.
   *
   * @return true once no question is needed, though some may be open
   */
  @Override
  public boolean isDone() {
    return settled() == k;
  }

  /**
   * Returns how many leading places the answers determine. For a long list, this stays low until
   * the ranking is nearly done.
   *
   * @return a number of leading places, up to k
   */
  public synchronized int settled() {
    return Math.min(k, questioner.settled());
  }

  /**
   * Returns a rough estimate of the number of answers still needed, for a progress bar. Until
   * answers show otherwise, the scores count as useless.
   *
   * @return 0 if the ranking is done, and otherwise a positive number
   */
  public synchronized long questionsLeft() {
    return questioner.questionsLeft();
  }

  /**
   * Returns all n items: the settled ones, followed by the best guess at the rest. The order agrees
   * with every answer that was not rejected. After new answers, this takes about as long as {@link
   * #next}.
   *
   * @return a new array of the items, the earliest first
   */
  @Override
  public synchronized int[] order() {
    return questioner.order();
  }

  /**
   * Returns the answers so far, from which a new ranking can resume.
   *
   * @return all of them, in the order given
   */
  public synchronized List<Answer> answers() {
    return answers(IntStream.range(0, questioner.answers().size()));
  }

  /**
   * Returns the answers that contradict each other. Conflicts can arise only if several questions
   * were open at once, or if answers were given unasked.
   *
   * @return for each answer that was rejected, a list of that answer followed by a shortest chain
   *     of accepted answers that contradicts it
   */
  public synchronized List<List<Answer>> conflicts() {
    return questioner.conflicts().stream().map(cycle -> answers(Arrays.stream(cycle))).toList();
  }

  private List<Answer> answers(IntStream numbers) {
    GivenAnswers given = questioner.answers();
    return numbers
        .mapToObj(each -> new Answer(given.first(each), given.second(each), given.sign(each)))
        .toList();
  }
}

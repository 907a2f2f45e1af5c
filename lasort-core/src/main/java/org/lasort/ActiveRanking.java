package org.lasort;

import java.util.List;

/**
 * Anything that ranks the items {@code 0..n-1} by handing out questions and taking their answers.
 * {@link Ranking} trusts every answer, and {@link NoisyRanking} allows for wrong ones. A question
 * is <em>open</em> from when it is handed out until it is answered or withdrawn.
 */
public interface ActiveRanking {
  /**
   * Returns further questions that are worth asking in addition to those still open.
   *
   * @param maxCount the maximum number of questions
   * @return the questions, which are now open; empty only if {@code maxCount} is 0, the ranking is
   *     done, or it waits for open questions
   */
  List<Ranking.Question> next(int maxCount);

  /**
   * Takes an answer.
   *
   * @param first the item that was shown first
   * @param second the other
   * @param sign negative if the first belongs earlier, positive if the second does, and 0 for a tie
   */
  void answer(int first, int second, int sign);

  /**
   * Says that an open question will not be answered for now.
   *
   * @param question the question
   */
  void withdraw(Ranking.Question question);

  /**
   * Returns whether it has no more to ask.
   *
   * @return true once no question is needed, though some may be open
   */
  boolean isDone();

  /**
   * Returns all n items, by the best estimate so far.
   *
   * @return a new array of the items, the earliest first
   */
  int[] order();
}

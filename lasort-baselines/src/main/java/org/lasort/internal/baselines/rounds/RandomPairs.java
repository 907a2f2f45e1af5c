package org.lasort.internal.baselines.rounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.lasort.ActiveRanking;
import org.lasort.Ranking.Answer;
import org.lasort.Ranking.Question;
import org.lasort.internal.core.support.Seeds;

/**
 * Spends its budget on random pairs, and orders the items by a {@link BradleyTerry} fit. The pairs
 * come from random cycles through all items, so each item is asked about equally often, and shown
 * first half of the time. A pair comes again only when all have been asked, the other way round.
 */
public final class RandomPairs implements ActiveRanking {
  private final double[] scores;
  private final long pairs;
  private final long maxQuestions;
  private final Random random;
  private final Set<Question> drawn = new HashSet<>();
  private final Deque<Question> unasked = new ArrayDeque<>();
  private final List<Answer> answers = new ArrayList<>();

  /** Creates a ranking that asks at most {@code budget} questions. */
  public RandomPairs(double[] scores, long budget, long seed) {
    this.scores = scores.clone();
    pairs = scores.length * (scores.length - 1L) / 2;
    maxQuestions = Math.min(budget, 2 * pairs);
    random = Seeds.generator(seed);
  }

  /** The prediction alone, which is the fit with no answers. Unscored items go in the middle. */
  public static ActiveRanking predictionAlone(double[] scores) {
    return new RandomPairs(scores, 0, 0);
  }

  @Override
  public List<Question> next(int maxCount) {
    while (unasked.size() < maxCount && drawn.size() < maxQuestions) {
      drawCycle();
    }
    List<Question> round = new ArrayList<>();
    while (round.size() < maxCount && !unasked.isEmpty()) {
      round.add(unasked.remove());
    }
    return round;
  }

  private void drawCycle() {
    int[] cycle = Seeds.shuffled(scores.length, random);
    for (int i = 0; i < cycle.length && drawn.size() < maxQuestions; i++) {
      Question question = new Question(cycle[i], cycle[(i + 1) % cycle.length]);
      boolean repeatsEarly =
          drawn.size() < pairs && drawn.contains(new Question(question.second(), question.first()));
      if (!repeatsEarly && drawn.add(question)) {
        unasked.add(question);
      }
    }
  }

  @Override
  public void answer(int first, int second, int sign) {
    answers.add(new Answer(first, second, Integer.signum(sign)));
  }

  @Override
  public void withdraw(Question question) {
    unasked.add(question);
  }

  @Override
  public boolean isDone() {
    return answers.size() >= maxQuestions;
  }

  @Override
  public int[] order() {
    return new BradleyTerry(scores, answers).order();
  }
}

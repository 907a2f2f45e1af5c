package org.lasort.internal.baselines.rounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lasort.ActiveRanking;
import org.lasort.PredictedPositions;
import org.lasort.Ranking.Answer;
import org.lasort.Ranking.Question;

/**
 * The base of a ranking that trusts every answer. A subclass starts matches, each with a callback
 * for its result, so all matches that do not depend on each other are open at once. No pair is
 * asked twice. The item with the better prediction is shown first, so a judge that likes the first
 * item errs towards the prediction.
 */
abstract class MatchRanking implements ActiveRanking {
  /** The items in predicted order. */
  final int[] predicted;

  private final double[] scores;
  private final List<Answer> answers = new ArrayList<>();
  private final int[] predictedPlaces;
  private final boolean stable;
  private final Map<Question, Boolean> firstWon = new HashMap<>();
  private final Map<Question, List<Consumer<Boolean>>> waiting = new HashMap<>();
  private final Set<Question> unasked = new LinkedHashSet<>();

  /** Callbacks are queued, since a long chain of known results would overflow the stack. */
  private final Deque<Runnable> ready = new ArrayDeque<>();

  /** A tie goes to the lower index if {@code stable}, and otherwise to the better prediction. */
  MatchRanking(double[] scores, boolean stable) {
    this.scores = scores.clone();
    this.stable = stable;
    predicted = PredictedPositions.order(PredictedPositions.ofScores(scores));
    predictedPlaces = new int[predicted.length];
    for (int place = 0; place < predicted.length; place++) {
      predictedPlaces[predicted[place]] = place;
    }
  }

  /** Starts a match, whose callback learns whether {@code one} belongs before {@code other}. */
  final void less(int one, int other, Consumer<Boolean> then) {
    Question question = question(one, other);
    Consumer<Boolean> callback = won -> then.accept(won == (question.first() == one));
    Boolean known = firstWon.get(question);
    if (known != null) {
      later(() -> callback.accept(known));
      return;
    }
    if (!waiting.containsKey(question)) {
      unasked.add(question);
    }
    waiting.computeIfAbsent(question, pair -> new ArrayList<>()).add(callback);
  }

  /** Runs a step once the current one has returned. */
  final void later(Runnable step) {
    ready.add(step);
  }

  /** Returns a callback that runs {@code then} at its {@code count}-th call. */
  static Runnable afterAll(int count, Runnable then) {
    int[] left = {count};
    return () -> {
      if (--left[0] == 0) {
        then.run();
      }
    };
  }

  /** Runs all steps that need no further answer. */
  final void advance() {
    while (!ready.isEmpty()) {
      ready.remove().run();
    }
  }

  /** All items by a fit to the prediction and the answers, for the places not played out. */
  final int[] fittedOrder() {
    return new BradleyTerry(scores, answers).order();
  }

  private Question question(int one, int other) {
    return predictedPlaces[one] < predictedPlaces[other]
        ? new Question(one, other)
        : new Question(other, one);
  }

  @Override
  public final List<Question> next(int maxCount) {
    List<Question> round = unasked.stream().limit(maxCount).toList();
    round.forEach(unasked::remove);
    return round;
  }

  @Override
  public final void answer(int first, int second, int sign) {
    Question question = question(first, second);
    boolean won =
        sign == 0
            ? !stable || question.first() < question.second()
            : (sign < 0) == (question.first() == first);
    firstWon.putIfAbsent(question, won);
    answers.add(new Answer(first, second, Integer.signum(sign)));
    unasked.remove(question);
    List<Consumer<Boolean>> callbacks = waiting.remove(question);
    if (callbacks != null) {
      callbacks.forEach(callback -> callback.accept(won));
      advance();
    }
  }

  @Override
  public final void withdraw(Question question) {
    if (waiting.containsKey(question)) {
      unasked.add(question);
    }
  }

  @Override
  public final boolean isDone() {
    return waiting.isEmpty();
  }
}

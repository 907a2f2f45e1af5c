package org.lasort.internal.jmh.catalog;

import java.util.Arrays;
import java.util.List;
import org.lasort.IndexComparator;
import org.lasort.Ranking;
import org.lasort.internal.baselines.rounds.HeapSelection;
import org.lasort.internal.baselines.rounds.Quickselect;
import org.lasort.internal.baselines.rounds.RoundJudge;
import org.lasort.internal.baselines.rounds.Selection;
import org.lasort.internal.baselines.rounds.Tournament;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;

/**
 * An algorithm that finds the first k items of a problem by asking rounds of questions.
 *
 * @param relativeCost its time as a multiple of merge sort's, used only to estimate run times and
 *     balance shards
 */
public record Ranker(AlgorithmInfo info, double relativeCost, Method method) {
  /** The first k items in order, and the questions and rounds that were needed to find them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Result(int[] top, long questions, long rounds) {}

  /**
   * Ranks the first k items, with at most {@code width} questions in a round. The problem has at
   * least k items.
   */
  @FunctionalInterface
  public interface Method {
    Result rank(Problem problem, int k, int width);
  }

  // Rough times in merge sorts. They decide how work is split into shards.
  private static final double RANKING_COST = 10_000;
  private static final double BASELINE_COST = 30;

  /** The built-in rankers. */
  public static List<Ranker> all() {
    return List.of(
        new Ranker(
            info(
                "ranking",
                "Asks the pairs that sampled orders leave most in doubt.",
                Family.LASORT),
            RANKING_COST,
            Ranker::byRanking),
        baseline(
            "heap-selection",
            "A heap of the predicted order, and k removals.",
            new HeapSelection()),
        baseline(
            "tournament",
            "A balanced knockout, replayed for each further place.",
            new Tournament()),
        baseline(
            "quickselect",
            "Quickselect and quicksort in rounds, with predicted pivots.",
            new Quickselect()));
  }

  /**
   * Uses a sorter as a ranker, for reference. It sorts all items, and each question is a round of
   * its own.
   */
  static Ranker of(Algorithm sorter) {
    return new Ranker(
        sorter.info(),
        sorter.relativeCost(),
        (problem, k, width) -> {
          ComparisonCounter counter = new ComparisonCounter();
          int[] order = sorter.adapter().order(problem, counter);
          return new Result(
              Arrays.copyOf(order, k), counter.cleanComparisons(), counter.cleanComparisons());
        });
  }

  public String id() {
    return info.id();
  }

  private static AlgorithmInfo info(String id, String description, Family family) {
    return new AlgorithmInfo(id, description, Prediction.POSITIONAL, family, true, null, 1);
  }

  private static Ranker baseline(String id, String description, Selection selection) {
    return new Ranker(
        info(id, description, Family.BASELINE),
        BASELINE_COST,
        (problem, k, width) -> {
          RoundJudge judge = new RoundJudge(new ComparisonCounter().clean(problem), width);
          int[] top = selection.top(k, problem.predictedOrder(), judge);
          return new Result(top, judge.questions(), judge.rounds());
        });
  }

  private static Result byRanking(Problem problem, int k, int width) {
    ComparisonCounter counter = new ComparisonCounter();
    IndexComparator clean = counter.clean(problem);
    double[] scores =
        problem
            .instance()
            .scores()
            .orElseGet(
                () -> Arrays.stream(problem.positions().values()).asDoubleStream().toArray());
    Ranking ranking = Ranking.top(k, scores);
    long rounds = 0;
    for (List<Ranking.Question> round = ranking.next(width);
        !round.isEmpty();
        round = ranking.next(width)) {
      rounds++;
      for (Ranking.Question question : round) {
        ranking.answer(
            question.first(),
            question.second(),
            clean.compare(question.first(), question.second()));
      }
    }
    return new Result(Arrays.copyOf(ranking.order(), k), counter.cleanComparisons(), rounds);
  }
}

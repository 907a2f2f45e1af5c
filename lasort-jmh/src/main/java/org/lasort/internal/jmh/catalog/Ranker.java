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
 * A way to find the first places of a problem in rounds.
 *
 * @param effort its time, as a multiple of merge sort's; only for time estimates and even shards
 */
public record Ranker(AlgorithmInfo info, double effort, Method method) {
  /** The first places in order, and what they took. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Ranked(int[] top, long questions, long rounds) {}

  /** Ranks the first k of at least as many items. */
  @FunctionalInterface
  public interface Method {
    Ranked rank(Problem problem, int k, int width);
  }

  /** Those that are no sorters. */
  public static List<Ranker> all() {
    return List.of(
        new Ranker(
            info(
                "ranking",
                "Asks the pairs that sampled orders leave most in doubt.",
                Family.LASORT),
            10_000,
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

  /** A sorter as a yardstick: it sorts all items, one question after another. */
  static Ranker of(Algorithm sorter) {
    return new Ranker(
        sorter.info(),
        sorter.effort(),
        (problem, k, width) -> {
          Meter meter = new Meter();
          int[] order = sorter.adapter().order(problem, meter);
          return new Ranked(
              Arrays.copyOf(order, k), meter.cleanComparisons(), meter.cleanComparisons());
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
        30,
        (problem, k, width) -> {
          RoundJudge judge = new RoundJudge(new Meter().clean(problem), width);
          int[] top = selection.top(k, problem.predictedOrder(), judge);
          return new Ranked(top, judge.questions(), judge.rounds());
        });
  }

  private static Ranked byRanking(Problem problem, int k, int width) {
    Meter meter = new Meter();
    IndexComparator clean = meter.clean(problem);
    Ranking ranking =
        Ranking.top(
            k,
            problem
                .instance()
                .scores()
                .orElseGet(
                    () -> Arrays.stream(problem.positions().values()).asDoubleStream().toArray()));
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
    return new Ranked(Arrays.copyOf(ranking.order(), k), meter.cleanComparisons(), rounds);
  }
}

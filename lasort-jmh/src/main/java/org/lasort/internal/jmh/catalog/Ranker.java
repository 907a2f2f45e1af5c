package org.lasort.internal.jmh.catalog;

import java.util.Arrays;
import java.util.List;
import org.lasort.ActiveRanking;
import org.lasort.IndexComparator;
import org.lasort.NoisyRanking;
import org.lasort.Ranking;
import org.lasort.RankingFactory;
import org.lasort.internal.baselines.rounds.Quickselect;
import org.lasort.internal.baselines.rounds.RandomPairs;
import org.lasort.internal.baselines.rounds.TournamentHeap;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;
import org.lasort.internal.report.results.RankingGoal;

/**
 * An algorithm that finds the first k items of a problem by asking rounds of questions.
 *
 * @param relativeCost its time as a multiple of merge sort's, used only to estimate run times and
 *     balance shards
 */
public record Ranker(AlgorithmInfo info, Kind kind, double relativeCost, Method method) {
  /** Which judges a ranker takes, and when it stops. */
  public enum Kind {
    /** A sorter, which needs a judge that never errs. */
    SORTER,
    /** Asks until it is done, and is right if the judge is. */
    EXACT,
    /** Asks nothing, so its order is graded and not checked. */
    GUESS,
    /** Asks at most a budget of questions, so its order is graded and not checked. */
    BUDGETED
  }

  /** All items by the best estimate, and the questions and rounds that were used. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Result(int[] order, long questions, long rounds) {}

  /** Ranks a problem with the answers of a judge. */
  @FunctionalInterface
  public interface Method {
    Result rank(Problem problem, RankingGoal goal, IndexComparator judge);
  }

  // Rough times in merge sorts. They decide how work is split into shards.
  private static final double RANKING_COST = 10_000;
  private static final double NOISY_RANKING_COST = 50_000;
  private static final double FIT_COST = 3_000;
  private static final double BASELINE_COST = 30;

  /** The built-in rankers. */
  public static List<Ranker> all() {
    return List.of(
        of(
            info(
                "ranking",
                "Asks the pairs that sampled orders leave most in doubt.",
                Family.LASORT,
                true),
            Kind.EXACT,
            RANKING_COST,
            (k, scores, budget, seed) -> Ranking.top(k, scores)),
        stableBaseline(
            "heap-selection",
            "A heap of the predicted order, and k removals.",
            (k, scores, budget, seed) -> TournamentHeap.heapSelection(k, scores)),
        stableBaseline(
            "tournament",
            "A balanced knockout, replayed for each further place.",
            (k, scores, budget, seed) -> TournamentHeap.tournament(k, scores)),
        stableBaseline(
            "quickselect",
            "Quickselect and quicksort in rounds, with predicted pivots.",
            (k, scores, budget, seed) -> new Quickselect(k, scores)),
        of(
            info(
                "noisy-ranking",
                "Learns how the judge errs, and asks where the order is in doubt.",
                Family.LASORT,
                false),
            Kind.BUDGETED,
            NOISY_RANKING_COST,
            (k, scores, budget, seed) -> NoisyRanking.top(k, scores, budget)),
        of(
            info(
                "mohajer",
                "Deals the items into k knockouts, with their champions in a heap.",
                Family.BASELINE,
                false),
            Kind.EXACT,
            BASELINE_COST,
            (k, scores, budget, seed) -> TournamentHeap.mohajer(k, scores)),
        of(
            info(
                "random-pairs",
                "Asks random pairs, and fits a Bradley-Terry model.",
                Family.BASELINE,
                false),
            Kind.BUDGETED,
            FIT_COST,
            (k, scores, budget, seed) -> new RandomPairs(scores, budget, seed)),
        of(
            info("prediction", "The prediction alone, with no questions.", Family.BASELINE, false),
            Kind.GUESS,
            1,
            (k, scores, budget, seed) -> RandomPairs.predictionAlone(scores)));
  }

  /**
   * Uses a sorter as a ranker, for reference. It sorts all items, and each question is a round of
   * its own.
   */
  static Ranker of(Algorithm sorter) {
    return new Ranker(
        sorter.info(),
        Kind.SORTER,
        sorter.relativeCost(),
        (problem, goal, judge) -> {
          ComparisonCounter counter = new ComparisonCounter();
          int[] order = sorter.adapter().order(problem, counter);
          return new Result(order, counter.cleanComparisons(), counter.cleanComparisons());
        });
  }

  private static Ranker of(AlgorithmInfo info, Kind kind, double cost, RankingFactory factory) {
    return new Ranker(
        info, kind, cost, (problem, goal, judge) -> run(factory, problem, goal, judge));
  }

  static Ranker ofPlugin(String id, String description, RankingFactory factory) {
    return of(info(id, description, Family.PLUGIN, false), Kind.BUDGETED, RANKING_COST, factory);
  }

  public String id() {
    return info.id();
  }

  private static AlgorithmInfo info(String id, String description, Family family, boolean stable) {
    return new AlgorithmInfo(id, description, Prediction.POSITIONAL, family, stable, null, 1);
  }

  private static Ranker stableBaseline(String id, String description, RankingFactory factory) {
    return of(info(id, description, Family.BASELINE, true), Kind.EXACT, BASELINE_COST, factory);
  }

  /** Answers round after round, until the ranking has no more to ask or the budget is spent. */
  private static Result run(
      RankingFactory factory, Problem problem, RankingGoal goal, IndexComparator judge) {
    int n = problem.size();
    int k = Math.min(goal.top(), n);
    long budget = goal.hasBudget() ? NoisyRanking.budget(k, n, goal.effort()) : Long.MAX_VALUE;
    ActiveRanking ranking =
        factory.create(k, scores(problem), budget, InstanceSeeds.forSorter(problem.seed()));
    long questions = 0;
    long rounds = 0;
    for (; questions < budget && !ranking.isDone(); rounds++) {
      int maxCount = (int) Math.min(goal.width(), budget - questions);
      List<Ranking.Question> round = List.copyOf(ranking.next(maxCount));
      if (round.isEmpty()) {
        break;
      }
      if (round.size() > maxCount) {
        throw new MeasurementException(
            "next(" + maxCount + ") returned " + round.size() + " questions");
      }
      for (Ranking.Question question : round) {
        int first = question.first();
        int second = question.second();
        if (Math.min(first, second) < 0 || Math.max(first, second) >= n || first == second) {
          throw new MeasurementException(question + " is not about two of the " + n + " items");
        }
        ranking.answer(first, second, judge.compare(first, second));
      }
      questions += round.size();
    }
    return new Result(ranking.order(), questions, rounds);
  }

  /** Returns a copy, so that one ranker cannot change what the next one gets. */
  private static double[] scores(Problem problem) {
    return problem
        .instance()
        .scores()
        .map(double[]::clone)
        .orElseGet(() -> Arrays.stream(problem.positions().values()).asDoubleStream().toArray());
  }
}

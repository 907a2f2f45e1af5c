package org.lasort.internal.report.analysis;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.List;
import java.util.Optional;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.NoisyJudge;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.text.Numbers;

/**
 * The rankers that had the same input, top, width and judge that may err.
 *
 * @param goal what they have in common, which is all but the effort
 * @param means one for each ranker and effort
 */
public record RankingContest(Cell cell, RankingGoal goal, List<RankingMean> means) {
  /** The library's default. The finding is about the effort that is nearest to it. */
  private static final double USUAL_EFFORT = 1.5;

  /** Returns the contests ordered by input and goal. */
  public static List<RankingContest> all(Analysis analysis) {
    return groupBy(
            RankingMean.noisy(analysis), mean -> List.of(mean.cell(), mean.goalWithoutEffort()))
        .values()
        .stream()
        .map(
            means ->
                new RankingContest(means.get(0).cell(), means.get(0).goalWithoutEffort(), means))
        .toList();
  }

  /** Returns the contest that stands for a run: the first of those with the noisiest judge. */
  public static Optional<RankingContest> main(List<RankingContest> contests) {
    return contests.stream().min(comparingDouble(contest -> -contest.judge().noise()));
  }

  public NoisyJudge judge() {
    return requireNonNull(goal.judge());
  }

  /** Whether fewer than all places are wanted. Otherwise any order holds the whole top. */
  public boolean isTopK() {
    return goal.top() < cell.n();
  }

  public String title() {
    return Labels.input(cell) + ", " + goal;
  }

  /** Returns one sentence on the two best rankers, with their questions. */
  public String finding() {
    double effort =
        means.stream()
            .map(RankingMean::goal)
            .filter(RankingGoal::hasBudget)
            .map(RankingGoal::effort)
            .min(comparing(each -> Math.abs(each - USUAL_EFFORT)))
            .orElse(RankingGoal.NO_BUDGET);
    List<RankingMean> bestFirst =
        means.stream()
            .filter(mean -> !mean.goal().hasBudget() || mean.goal().effort() == effort)
            .sorted(
                comparingDouble((RankingMean mean) -> isTopK() ? -share(mean) : share(mean))
                    .thenComparingDouble(mean -> mean.questions().mean()))
            .toList();
    String first =
        describe(
            bestFirst.get(0),
            isTopK()
                ? "%s found %s of the true top " + goal.top() + " in %s questions"
                : "%s left %s of the pairs in the wrong order after %s questions");
    String second =
        bestFirst.size() < 2
            ? ""
            : describe(
                bestFirst.get(1),
                "; the next best, %s, " + (isTopK() ? "found %s in %s" : "left %s after %s"));
    return "On %s, with %s, %s%s.".formatted(Labels.input(cell), judge(), first, second);
  }

  private String describe(RankingMean mean, String format) {
    return format.formatted(
        mean.algorithm(), Numbers.percent(share(mean)), Numbers.whole(mean.questions().mean()));
  }

  private double share(RankingMean mean) {
    return (isTopK() ? mean.topFound() : mean.wrongPairs()).mean();
  }
}

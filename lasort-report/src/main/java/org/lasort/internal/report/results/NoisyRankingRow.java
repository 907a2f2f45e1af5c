package org.lasort.internal.report.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** A row of {@code noisy-rankings.csv}. For a group of a table, n is the size of the group. */
record NoisyRankingRow(
    String workload,
    int n,
    double level,
    String algorithm,
    int rep,
    Limit top,
    Limit width,
    Double judgeNoise,
    Double effort,
    long questions,
    long rounds,
    double topFound,
    double wrongPairs,
    long seed,
    String group,
    @Nullable Integer medianN)
    implements CsvRow<RankingCount> {
  static NoisyRankingRow of(RankingCount count) {
    Cell cell = count.cell();
    RankingGoal goal = count.goal();
    return new NoisyRankingRow(
        cell.workload(),
        count.group().items(cell),
        cell.level(),
        count.algorithm(),
        count.rep(),
        new Limit(goal.top()),
        new Limit(goal.width()),
        requireNonNull(goal.judge()).noise(),
        goal.effort(),
        count.questions(),
        count.rounds(),
        roundShare(count.quality().topFound()),
        roundShare(count.quality().wrongPairs()),
        count.seed(),
        count.group().name(),
        count.group().equals(Group.NONE) ? null : cell.n());
  }

  private static double roundShare(double share) {
    return Math.rint(share * RankingCount.MILLION) / RankingCount.MILLION;
  }

  @Override
  public RankingCount toResult() {
    return new RankingCount(
        new Cell(workload, requireNonNullElse(medianN, n), level),
        medianN == null ? Group.NONE : new Group(group, n),
        algorithm,
        rep,
        new RankingGoal(top.value(), width.value(), new NoisyJudge(judgeNoise), effort),
        questions,
        rounds,
        new RankingQuality(topFound, wrongPairs),
        seed);
  }
}

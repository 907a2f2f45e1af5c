package org.lasort.internal.report.analysis;

import java.util.Comparator;
import java.util.List;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.RankingCount;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.stats.Sample;

/** One algorithm's questions and rounds for a list, over the repetitions and groups of a cell. */
public record RankingMean(
    Cell cell, RankingGoal goal, String algorithm, Sample questions, Sample rounds) {
  private static final String OURS = "ranking";

  /** By cell, goal and algorithm, with the library's first. */
  public static List<RankingMean> all(Analysis analysis) {
    RunCatalog catalog = analysis.catalog();
    return Analysis.groups(
            analysis.results().rankings(), row -> List.of(row.cell(), row.goal(), row.algorithm()))
        .values()
        .stream()
        .map(RankingMean::of)
        .sorted(
            Comparator.comparing(RankingMean::cell, catalog.cellOrder())
                .thenComparing(RankingMean::goal, RankingGoal.ORDER)
                .thenComparing(mean -> !mean.algorithm().equals(OURS))
                .thenComparing(RankingMean::algorithm, catalog.algorithmOrder()))
        .toList();
  }

  private static RankingMean of(List<RankingCount> rows) {
    RankingCount any = rows.get(0);
    return new RankingMean(
        any.cell(),
        any.goal(),
        any.algorithm(),
        Sample.of(rows.stream().mapToLong(RankingCount::questions).asDoubleStream()),
        Sample.of(rows.stream().mapToLong(RankingCount::rounds).asDoubleStream()));
  }

  /** The number of places. */
  public int places() {
    return Math.min(goal.top(), cell.n());
  }
}

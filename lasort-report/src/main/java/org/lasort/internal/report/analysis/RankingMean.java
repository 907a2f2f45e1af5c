package org.lasort.internal.report.analysis;

import static java.util.Comparator.comparing;
import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.List;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.RankingCount;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.stats.Sample;

/** The questions and rounds that one algorithm needs to rank a list, over all lists of an input. */
public record RankingMean(
    Cell cell, RankingGoal goal, String algorithm, Sample questions, Sample rounds) {
  private static final String LIBRARY_RANKER = "ranking";

  /** Returns the means ordered by input, goal and algorithm, with the library's algorithm first. */
  public static List<RankingMean> all(Analysis analysis) {
    RunCatalog catalog = analysis.catalog();
    List<RankingCount> rows = analysis.results().rankings();
    return groupBy(rows, row -> List.of(row.cell(), row.goal(), row.algorithm())).values().stream()
        .map(RankingMean::of)
        .sorted(
            comparing(RankingMean::cell, catalog.cellOrder())
                .thenComparing(RankingMean::goal, RankingGoal.ORDER)
                .thenComparing(mean -> !mean.algorithm().equals(LIBRARY_RANKER))
                .thenComparing(RankingMean::algorithm, catalog.algorithmOrder()))
        .toList();
  }

  private static RankingMean of(List<RankingCount> rows) {
    RankingCount first = rows.get(0);
    return new RankingMean(
        first.cell(),
        first.goal(),
        first.algorithm(),
        Sample.of(rows.stream().mapToLong(RankingCount::questions).asDoubleStream()),
        Sample.of(rows.stream().mapToLong(RankingCount::rounds).asDoubleStream()));
  }

  /** Returns how many top places were asked for, which is at most n. */
  public int places() {
    return Math.min(goal.top(), cell.n());
  }
}

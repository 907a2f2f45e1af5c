package org.lasort.internal.report.results;

import java.util.Comparator;
import java.util.stream.Stream;

/** {@code rankings.csv}, from format 3 on. */
final class RankingsTable extends ResultTable<RankingCount> {
  RankingsTable() {
    super(
        "rankings.csv",
        "rep,top,width,questions,rounds,seed" + GROUP_COLUMNS,
        RankingCount::cell,
        RankingCount::algorithm,
        Comparator.comparing(RankingCount::goal, RankingGoal.ORDER)
            .thenComparing(row -> row.group().name())
            .thenComparingInt(RankingCount::rep)
            .thenComparingLong(RankingCount::seed));
  }

  @Override
  Group group(RankingCount row) {
    return row.group();
  }

  @Override
  Stream<Object> ownCells(RankingCount row) {
    return Stream.concat(
        Stream.of(
            row.rep(),
            RankingGoal.text(row.goal().top()),
            RankingGoal.text(row.goal().width()),
            row.questions(),
            row.rounds(),
            row.seed()),
        groupCells(row.cell(), row.group()));
  }

  @Override
  RankingCount parse(Cell cell, String algorithm, Csv.Row row) {
    RankingGoal goal = new RankingGoal(limit(row, "top"), limit(row, "width"));
    return new RankingCount(
        cell,
        parseGroup(row),
        algorithm,
        row.natural("rep"),
        goal,
        row.whole("questions"),
        row.whole("rounds"),
        row.whole("seed"));
  }

  private static int limit(Csv.Row row, String column) {
    return row.cell(column).equals(RankingGoal.text(RankingGoal.ALL))
        ? RankingGoal.ALL
        : row.natural(column);
  }
}

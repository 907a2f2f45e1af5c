package org.lasort.internal.report.results;

import java.util.List;

/** The tables of a result folder, in the newest format. */
public final class ResultTables {
  /** {@code counts.csv}. */
  public static final ResultTable<Count> COUNTS = new CountsTable(Manifest.FORMAT_VERSION);

  /** {@code timings.csv}. */
  public static final ResultTable<Timing> TIMINGS = new TimingsTable(Manifest.FORMAT_VERSION);

  /** {@code rankings.csv}. */
  public static final ResultTable<RankingCount> RANKINGS = new RankingsTable();

  /** {@code weights.csv}. */
  public static final ResultTable<Weight> WEIGHTS = new WeightsTable();

  /** {@code failures.csv}. */
  public static final ResultTable<Failure> FAILURES = new FailuresTable();

  static final List<ResultTable<?>> ALL = List.of(COUNTS, RANKINGS, TIMINGS, WEIGHTS, FAILURES);

  private ResultTables() {}
}

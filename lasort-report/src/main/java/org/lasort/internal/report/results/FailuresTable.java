package org.lasort.internal.report.results;

import java.util.Comparator;
import java.util.stream.Stream;

/** {@code failures.csv}. */
final class FailuresTable extends ResultTable<Failure> {
  FailuresTable() {
    super(
        "failures.csv",
        "rep,seed,message",
        Failure::cell,
        Failure::algorithm,
        Comparator.comparingInt(Failure::rep)
            .thenComparingLong(Failure::seed)
            .thenComparing(Failure::message));
  }

  @Override
  Stream<Object> ownCells(Failure row) {
    // A row is one line, so that a torn one can be told by its missing line end.
    return Stream.of(row.rep(), row.seed(), row.message().replaceAll("\\R+", " "));
  }

  @Override
  Failure parse(Cell cell, String algorithm, Csv.Row row) {
    return new Failure(cell, algorithm, row.natural("rep"), row.whole("seed"), row.text("message"));
  }
}

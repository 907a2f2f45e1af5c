package org.lasort.internal.report.results;

import java.util.Comparator;
import java.util.stream.Stream;

/** {@code weights.csv}. */
final class WeightsTable extends ResultTable<Weight> {
  WeightsTable() {
    super(
        "weights.csv",
        "placed,predictor,share",
        Weight::cell,
        Weight::algorithm,
        Comparator.comparingInt(Weight::placed).thenComparingInt(Weight::predictor));
  }

  @Override
  Stream<Object> ownCells(Weight row) {
    return Stream.of(row.placed(), row.predictor(), rounded(row.share()));
  }

  @Override
  Weight parse(Cell cell, String algorithm, Csv.Row row) {
    return new Weight(
        cell, algorithm, row.natural("placed"), row.natural("predictor"), row.number("share"));
  }
}

package org.lasort.internal.jmh.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.lasort.generators.Workload;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.ComparisonCounter;
import org.lasort.internal.jmh.catalog.InstanceSeeds;
import org.lasort.internal.jmh.catalog.OrderCheck;
import org.lasort.internal.jmh.catalog.Problem;
import org.lasort.internal.report.results.Cell;

/** The instances of one cell, as {@code count --seed 1} makes them. */
final class Means {
  static final Catalog CATALOG = new Catalog(List.of());

  private final List<Problem> problems;

  Means(String workloadId, int n, double level, int reps) {
    Workload workload = CATALOG.workload(workloadId);
    Cell cell = new Cell(workloadId, workload.fixedSize(level).orElse(n), level);
    problems =
        IntStream.range(0, reps)
            .mapToObj(
                rep -> Problem.generate(workload, cell, InstanceSeeds.of(1, workload, cell, rep)))
            .toList();
  }

  boolean positional() {
    return problems.get(0).positional();
  }

  /** Mean clean comparisons per item, of sorts that were checked. */
  double of(String algorithmId) {
    Algorithm algorithm = CATALOG.algorithm(algorithmId);
    ComparisonCounter counter = new ComparisonCounter();
    problems.forEach(
        problem ->
            OrderCheck.check(
                problem, algorithm.adapter().order(problem, counter), algorithm.info().stable()));
    return (double) counter.cleanComparisons() / problems.size() / problems.get(0).size();
  }
}

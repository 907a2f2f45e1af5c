package org.lasort.internal.report.results;

import java.util.stream.Stream;

/** A row of {@code rankings.csv}: the questions and rounds of one checked ranking. */
public record RankingCount(
    Cell cell,
    Group group,
    String algorithm,
    int rep,
    RankingGoal goal,
    long questions,
    long rounds,
    long seed) {
  /** The questions and the rounds as two counts, so that runs can be compared by them. */
  Stream<Count> asCounts() {
    double unknown = Double.NaN;
    InstanceFacts facts =
        new InstanceFacts(
            seed, unknown, unknown, unknown, unknown, unknown, unknown, false, Control.NONE);
    return Stream.of(
        new Count(cell, group, algorithm + " (" + goal + ")", rep, questions, 0, facts),
        new Count(cell, group, algorithm + " (" + goal + ", rounds)", rep, rounds, 0, facts));
  }
}

package org.lasort.internal.report.results;

import java.util.stream.Stream;

/**
 * The questions and rounds of one ranking. It is a row of {@code noisy-rankings.csv} if its judge
 * may err, and otherwise of {@code rankings.csv}.
 */
public record RankingCount(
    Cell cell,
    Group group,
    String algorithm,
    int rep,
    RankingGoal goal,
    long questions,
    long rounds,
    RankingQuality quality,
    long seed) {
  /** Shares are stored, and compared, as whole parts per million. */
  static final double MILLION = 1e6;

  public boolean isNoisy() {
    return goal.judge() != null;
  }

  /** Each figure as a count of which less is better, so that runs can be compared by them. */
  Stream<Count> asCounts() {
    Stream<Count> costs = Stream.of(asCount("", questions), asCount(", rounds", rounds));
    if (!isNoisy()) {
      return costs;
    }
    int places = Math.min(goal.top(), group.items(cell));
    return Stream.concat(
        costs,
        Stream.of(
            asCount(", top items missed", Math.round(places * (1 - quality.topFound()))),
            asCount(", wrong pairs per million", Math.round(MILLION * quality.wrongPairs()))));
  }

  private Count asCount(String figure, long value) {
    double unknown = Double.NaN;
    InstanceFacts facts =
        new InstanceFacts(
            seed, unknown, unknown, unknown, unknown, unknown, unknown, false, Control.NONE);
    return new Count(cell, group, algorithm + " (" + goal + figure + ")", rep, value, 0, facts);
  }
}

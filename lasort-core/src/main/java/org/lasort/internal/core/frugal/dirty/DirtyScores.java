package org.lasort.internal.core.frugal.dirty;

import java.util.Optional;
import java.util.Random;

/**
 * Turns a predictor into scores by dirty answers alone, where scores serve better than searches.
 */
public final class DirtyScores {
  private DirtyScores() {}

  /** A score for each item, NaN where there is none; or empty, with most of the budget left. */
  public static Optional<double[]> of(int n, DirtyBudget dirty, Random random) {
    return ConsistentOrder.scores(n, dirty, random)
        .or(() -> SwissTournament.scores(n, dirty, random));
  }

  /** Whether no order fits a predictor's answers on a sample much better than a coin's. */
  public static boolean looksUseless(int n, DirtyBudget dirty, Random random) {
    return RoundRobin.sample(n, dirty, random)
        .map(sample -> new RoundRobin(sample, dirty).looksUseless())
        .orElse(true);
  }
}

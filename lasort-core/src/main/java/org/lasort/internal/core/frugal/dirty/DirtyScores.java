package org.lasort.internal.core.frugal.dirty;

import java.util.Optional;
import java.util.Random;

/** Converts a predictor into scores by dirty answers alone, where that beats a search per item. */
public final class DirtyScores {
  private DirtyScores() {}

  /** Returns each item's score or NaN, or empty if searches would do better. */
  public static Optional<double[]> of(int n, DirtyBudget dirty, Random random) {
    return ConsistentOrder.scores(n, dirty, random)
        .or(() -> SwissTournament.scores(n, dirty, random));
  }

  /** Whether a predictor's answers on a sample fit an order little better than coin flips do. */
  public static boolean looksUseless(int n, DirtyBudget dirty, Random random) {
    return RoundRobin.sample(n, dirty, random)
        .map(sample -> new RoundRobin(sample, dirty).looksUseless())
        .orElse(true);
  }
}

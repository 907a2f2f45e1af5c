package org.lasort.internal.workloads;

import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.generators.Instance;

/** The greatest error by every measure, in a prediction that still holds the whole truth. */
final class Reversed extends ShuffledWorkload {
  Reversed() {
    super("reversed", "The predicted order is exactly backwards.", Levels.ONLY_ZERO);
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    return byRank(ranks, rank -> ranks.length - 1 - rank);
  }
}

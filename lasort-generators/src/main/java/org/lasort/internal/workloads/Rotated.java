package org.lasort.internal.workloads;

import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.generators.Instance;

/**
 * The second case of the footnote in the paper's section 1.2: the sum of logarithms is n log n for
 * displacements, and linear for one-sided errors.
 */
final class Rotated extends ShuffledWorkload {
  Rotated() {
    super(
        "rotated",
        "Every prediction is sqrt(n) places too high, and the highest wrap round to the start.",
        Levels.ONLY_ZERO);
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    long shift = (long) Math.sqrt(ranks.length);
    return byRank(ranks, rank -> Math.floorMod(rank + shift, ranks.length));
  }
}

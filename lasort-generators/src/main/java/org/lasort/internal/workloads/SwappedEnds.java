package org.lasort.internal.workloads;

import org.apache.commons.rng.UniformRandomProvider;
import org.lasort.generators.Instance;

/**
 * The first case of the footnote in the paper's section 1.2: the sum of logarithms is linear for
 * displacements, and n log n for one-sided errors.
 */
final class SwappedEnds extends ShuffledWorkload {
  SwappedEnds() {
    super(
        "swapped-ends",
        "Predictions are exact, except that the sqrt(n) least and greatest items change places.",
        Levels.ONLY_ZERO);
  }

  @Override
  Instance predict(int[] ranks, double level, UniformRandomProvider random) {
    int length = (int) Math.sqrt(ranks.length);
    int shift = ranks.length - length;
    return byRank(ranks, rank -> rank < length ? rank + shift : rank < shift ? rank : rank - shift);
  }
}

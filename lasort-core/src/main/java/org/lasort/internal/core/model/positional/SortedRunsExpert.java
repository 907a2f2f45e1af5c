package org.lasort.internal.core.model.positional;

import java.util.Arrays;

/**
 * Suits a few interleaved sorted runs: expects an item just above the last one of its {@link
 * SortedRun}. It has less to learn than the {@link BiasedSourcesExpert}, which allows for noise, so
 * it also works on short lists.
 */
final class SortedRunsExpert implements Expert {
  /** One at the end of the list and three others. Each adds time to every insertion. */
  private static final int RUNS = 4;

  /** An insertion that is less likely than this in every run starts a new run. */
  private static final double MIN_LIKELIHOOD = 0.007;

  private final SortedRun[] runs = new SortedRun[RUNS];

  SortedRunsExpert() {
    Arrays.setAll(runs, at -> new SortedRun(/* atEnd= */ at == 0));
  }

  @Override
  public Forecast predict(InsertionQuery query, double gapFraction) {
    return Cluster.mix(runs, query, gapFraction);
  }

  @Override
  public void observe(int keyCount, int rank, boolean newKey) {
    SortedRun leastLikely = Cluster.leastLikely(runs);
    int owner = -1;
    double bestLikelihood = MIN_LIKELIHOOD;
    for (int at = 0; at < RUNS; at++) {
      double likelihood = runs[at].likelihood(keyCount, rank);
      if (likelihood > bestLikelihood) {
        bestLikelihood = likelihood;
        owner = at;
      }
    }
    for (int at = 0; at < RUNS; at++) {
      runs[at].update(keyCount, rank, newKey, at == owner);
    }
    if (owner < 0) {
      leastLikely.reset(rank);
    }
  }
}

package org.lasort.internal.core.model.positional;

import java.util.Arrays;

/**
 * Expects an item near one of several positions that move through the list, as when the items come
 * from sources that each have their own bias. Insertions are clustered online: each joins the most
 * likely {@link BiasedSource}, or starts a new one that replaces the least likely.
 */
final class BiasedSourcesExpert implements Expert {
  /** One at the end of the list and three others. Each adds time to every insertion. */
  private static final int CLUSTERS = 4;

  /** An item starts a cluster if it is this many typical distances from the most likely one. */
  private static final double NEW_CLUSTER_DISTANCE = 16;

  /** A less probable cluster is free to be reused, to test whether a wide cluster is really two. */
  private static final double UNUSED_PROBABILITY = 0.06;

  /** A cluster may be split if its typical distance exceeds this, or if it is at the end. */
  private static final double MIN_SPLIT_DISTANCE = 4;

  private final BiasedSource[] sources = new BiasedSource[CLUSTERS];

  BiasedSourcesExpert() {
    Arrays.setAll(sources, at -> new BiasedSource(/* atEnd= */ at == 0));
  }

  @Override
  public Forecast predict(InsertionQuery query, double gapFraction) {
    return Cluster.mix(sources, query, gapFraction);
  }

  @Override
  public void observe(int keyCount, int rank, boolean newKey) {
    BiasedSource best = sources[0];
    double bestLikelihood = best.likelihood(keyCount, rank);
    for (int at = 1; at < CLUSTERS; at++) {
      double likelihood = sources[at].likelihood(keyCount, rank);
      if (likelihood > bestLikelihood) {
        bestLikelihood = likelihood;
        best = sources[at];
      }
    }
    BiasedSource leastLikely = Cluster.leastLikely(sources);
    double typical = best.typicalDistance(keyCount);
    double distance = best.distanceTo(keyCount, rank);
    boolean maySplit =
        leastLikely.probability() < UNUSED_PROBABILITY
            && (typical > MIN_SPLIT_DISTANCE || best == sources[0]);
    boolean startsCluster = distance > (maySplit ? typical + 1 : NEW_CLUSTER_DISTANCE * typical);
    for (BiasedSource source : sources) {
      source.update(keyCount, rank, newKey, source == best && !startsCluster);
    }
    if (startsCluster) {
      leastLikely.reset(rank, Math.max(1, Math.min(distance / 2, Math.sqrt(distance * typical))));
    }
  }
}

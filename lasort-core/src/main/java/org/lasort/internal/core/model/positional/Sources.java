package org.lasort.internal.core.model.positional;

import java.util.Arrays;

/**
 * Expects an item just above the last one from its {@link Source}, where a few sorted sources are
 * interleaved. It is to {@link Modes} what a sorted run is to a noisy one: it has little to learn,
 * so a short list is enough.
 */
final class Sources implements Expert {
  /** The one at the end of the list, and three others. */
  private static final int COUNT = 4;

  /** A landing that is less likely than this under every source starts a new one. */
  private static final double LEAST_FIT = 0.007;

  private final Source[] sources = new Source[COUNT];

  Sources() {
    Arrays.setAll(sources, at -> new Source(/* atEnd= */ at == 0));
  }

  @Override
  public Forecast predict(Arrival arrival, double gapShare) {
    return Cluster.mix(sources, arrival, gapShare);
  }

  @Override
  public void track(int keyCount, int rank, boolean newKey) {
    Source weakest = Cluster.weakest(sources);
    int owner = -1;
    double bestFit = LEAST_FIT;
    for (int at = 0; at < COUNT; at++) {
      double fit = sources[at].fit(keyCount, rank);
      if (fit > bestFit) {
        bestFit = fit;
        owner = at;
      }
    }
    for (int at = 0; at < COUNT; at++) {
      sources[at].follow(keyCount, rank, newKey, at == owner);
    }
    if (owner < 0) {
      weakest.restart(rank);
    }
  }
}

package org.lasort.internal.core.model.positional;

import java.util.Arrays;

/**
 * Expects an item near one of several places that move through the list, as when the items come
 * from sources with a bias each. The landings are clustered as they come: each joins the {@link
 * Mode} that fits it best, or starts a new one in place of the least likely.
 */
final class Modes implements Expert {
  /** The end of the list, and three others. */
  private static final int COUNT = 4;

  /** Beyond so many typical distances from the mode that fits it best, a landing starts one. */
  private static final double FAR = 16;

  /** A mode with less chance than this is spare. It is used to try whether a loose mode is two. */
  private static final double SPARE = 0.06;

  /** The typical distance from which a mode is loose. The one at the end always is. */
  private static final double LOOSE = 4;

  private final Mode[] modes = new Mode[COUNT];

  Modes() {
    Arrays.setAll(modes, at -> new Mode(/* atEnd= */ at == 0));
  }

  @Override
  public Forecast predict(Arrival arrival, double gapShare) {
    return Cluster.mix(modes, arrival, gapShare);
  }

  @Override
  public void track(int keyCount, int rank, boolean newKey) {
    Mode best = modes[0];
    double bestFit = best.fit(keyCount, rank);
    for (int at = 1; at < COUNT; at++) {
      double fit = modes[at].fit(keyCount, rank);
      if (fit > bestFit) {
        bestFit = fit;
        best = modes[at];
      }
    }
    Mode weakest = Cluster.weakest(modes);
    double typical = best.distance(keyCount);
    double distance = best.distanceTo(keyCount, rank);
    boolean maySplit = weakest.chance() < SPARE && (typical > LOOSE || best == modes[0]);
    boolean starts = distance > (maySplit ? typical + 1 : FAR * typical);
    for (Mode mode : modes) {
      mode.follow(keyCount, rank, newKey, mode == best && !starts);
    }
    if (starts) {
      weakest.restart(rank, Math.max(1, Math.min(distance / 2, Math.sqrt(distance * typical))));
    }
  }
}

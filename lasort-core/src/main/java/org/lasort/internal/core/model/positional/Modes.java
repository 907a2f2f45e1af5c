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

  /** Saves time: a mode with less chance than this is left out of a forecast. */
  private static final double NEGLIGIBLE = 0.002;

  private final Mode[] modes = new Mode[COUNT];

  Modes() {
    Arrays.setAll(modes, at -> new Mode(/* atEnd= */ at == 0));
  }

  @Override
  public Forecast predict(Arrival arrival, double gapShare) {
    Mixture mixture = new Mixture(arrival, gapShare, COUNT);
    for (int at = 0; at < COUNT; at++) {
      double chance = modes[at].chance();
      if (at == 0 || chance > NEGLIGIBLE) {
        Forecast part = modes[at].predict(arrival, gapShare);
        mixture.add(part, Math.max(NEGLIGIBLE, chance) / part.weight(0, arrival.keyCount()));
      }
    }
    return mixture.simplified();
  }

  @Override
  public void track(int keyCount, int rank, boolean newKey) {
    Mode best = modes[0];
    Mode weakest = modes[1];
    double bestFit = best.fit(keyCount, rank);
    for (int at = 1; at < COUNT; at++) {
      double fit = modes[at].fit(keyCount, rank);
      if (fit > bestFit) {
        bestFit = fit;
        best = modes[at];
      }
      weakest = modes[at].chance() < weakest.chance() ? modes[at] : weakest;
    }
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

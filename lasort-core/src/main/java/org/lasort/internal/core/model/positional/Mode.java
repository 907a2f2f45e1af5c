package org.lasort.internal.core.model.positional;

/** One of the {@link Modes}. */
final class Mode extends Cluster {
  /** It moves to each landing if these lie within so many places, and else part of the way. */
  private static final double FOLLOWED = 4;

  private static final double LEAST_GAIN = 0.125;

  private double origin;

  Mode(boolean atEnd) {
    super(atEnd, Prior.MOSTLY_ABOVE);
  }

  @Override
  int landmark(int keyCount) {
    return atEnd ? keyCount + 1 : (int) (origin + 0.5);
  }

  /** The mode at the end takes what the others leave, and so never ends. */
  @Override
  double chance() {
    return atEnd ? share() : super.chance();
  }

  /** Its chance, times the density of a heavy-tailed distribution with its typical distance. */
  double fit(int keyCount, int rank) {
    double typical = distance(keyCount);
    double spread = typical + distanceTo(keyCount, rank);
    return (atEnd ? 2 : 1) * chance() * typical * typical / (spread * spread * spread);
  }

  /** Notes a landing, its own or another mode's. */
  void follow(int keyCount, int rank, boolean newKey, boolean own) {
    trackShare(own);
    double gain = own ? Math.max(LEAST_GAIN, Math.min(1, FOLLOWED / distance(keyCount))) : 0;
    if (own) {
      trackDistance(keyCount, rank);
    }
    origin += newKey && rank + 0.5 < origin ? 1 : 0;
    origin += (rank + 1 - origin) * gain;
  }

  /** Begins again at a landing, with a guess at its typical distance. */
  void restart(int rank, double typical) {
    origin = rank + 1;
    restartShare();
    restartDistance(typical);
  }
}

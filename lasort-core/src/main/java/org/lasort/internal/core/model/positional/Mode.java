package org.lasort.internal.core.model.positional;

/** One of the {@link Modes}: a place in the list near which a share of the items land. */
final class Mode extends OffsetExpert {
  /** In landings: enough to know a share of a tenth. */
  private static final int SHARE_MEMORY = 24;

  /** A new mode is guessed to get this share, with the weight of a few landings. */
  private static final double NEW_SHARE = 0.1;

  private static final int NEW_WEIGHT = 2;

  /** The odds that a mode has ended with its last landing. */
  private static final double ENDED = 0.02;

  /** It moves to each landing if these lie within so many places, and else part of the way. */
  private static final double FOLLOWED = 4;

  private static final double LEAST_GAIN = 0.125;

  /** Keeps shares and chances from ending in slow subnormal numbers. */
  private static final double TINY = 1e-9;

  private final boolean atEnd;
  private double origin;
  private double share;
  private int landings = NEW_WEIGHT;

  /** The chance of as many landings in a row elsewhere as there have been, if it has not ended. */
  private double silence = 1;

  /** The mode at the end of the list stays there, and starts with all the items. */
  Mode(boolean atEnd) {
    super(atEnd ? Prior.BELOW : Prior.MOSTLY_ABOVE, /* contexts= */ 1);
    this.atEnd = atEnd;
    share = atEnd ? 1 : 0;
  }

  @Override
  int landmark(int keyCount) {
    return atEnd ? keyCount + 1 : (int) (origin + 0.5);
  }

  /** The chance that the next item is its own. */
  double chance() {
    return atEnd ? share : share * silence / (silence + ENDED);
  }

  /** Its chance, times the density of a heavy-tailed distribution with its typical distance. */
  double fit(int keyCount, int rank) {
    double typical = distance(keyCount);
    double spread = typical + distanceTo(keyCount, rank);
    return (atEnd ? 2 : 1) * chance() * typical * typical / (spread * spread * spread);
  }

  /** Notes a landing, its own or another mode's. */
  void follow(int keyCount, int rank, boolean newKey, boolean own) {
    silence = own ? 1 : TINY + silence * (1 - share);
    landings = Math.min(SHARE_MEMORY, landings + 1);
    share += ((own ? 1 : TINY) - share) / landings;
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
    share = NEW_SHARE;
    landings = NEW_WEIGHT;
    silence = 1;
    restartDistance(typical);
  }
}

package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;

/**
 * One of the {@link Sources}. Its <em>gap</em> is how far above its last item the next one lands.
 * The more items of sources ahead of it have come in between, the wider that gap is likely to be.
 */
final class Source extends Cluster {
  /** The typical distance of the source at the end, and the first guess at another's gap. */
  private static final double END_DISTANCE = 0.8;

  private static final double FIRST_GAP = 1.2;
  private static final int GAP_WEIGHT = 4;
  private static final int GAP_MEMORY = 16;

  /** What each item that has come in between adds to the gap. */
  private static final double WIDENING = 0.9;

  /** The odds that its item lands one place below its last, and their fall with each place more. */
  private static final double BELOW = 0.15;

  private static final double BELOW_END = 0.015;
  private static final double FALL = 0.4;

  private int origin;
  private int between;
  private RunningMean gap = firstGap();

  Source(boolean atEnd) {
    super(atEnd, Prior.MOSTLY_ABOVE);
  }

  private static RunningMean firstGap() {
    return new RunningMean(FIRST_GAP, GAP_WEIGHT, GAP_MEMORY);
  }

  @Override
  int landmark(int keyCount) {
    return atEnd ? keyCount + 1 : origin;
  }

  @Override
  double distance(int keyCount) {
    return atEnd ? END_DISTANCE : Math.max(0.5, gap.get() + WIDENING * between);
  }

  /** The chance that the next item is its own and lands at a rank, if gaps are geometric. */
  double fit(int keyCount, int rank) {
    int offset = rank - (atEnd ? keyCount : origin);
    if (offset < 0) {
      return chance() * (atEnd ? BELOW_END : BELOW) * Powers.of(FALL, -offset - 1);
    }
    double mean = distance(keyCount);
    return atEnd ? 1 : chance() / (1 + mean) * Powers.of(mean / (1 + mean), offset);
  }

  /** Notes a landing, its own or another source's. */
  void follow(int keyCount, int rank, boolean newKey, boolean own) {
    trackShare(own);
    if (own) {
      gap.add(distanceTo(keyCount, rank) - WIDENING * between);
      between = 0;
    } else if (rank >= origin) {
      between++;
    }
    origin = own && rank >= origin ? rank + 1 : origin + (newKey && rank < origin ? 1 : 0);
  }

  /** Begins again at a landing. */
  void restart(int rank) {
    origin = rank + 1;
    between = 0;
    gap = firstGap();
    restartShare();
  }
}

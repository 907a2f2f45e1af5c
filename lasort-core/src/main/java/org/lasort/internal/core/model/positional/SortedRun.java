package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;

/**
 * A cluster of the {@link SortedRunsExpert}. Its <em>gap</em> is how far above its last item its
 * next item lands. The more items were inserted above it in the meantime, the wider the gap.
 */
final class SortedRun extends Cluster {
  /** The run at the end of the list has a fixed typical distance, since its items are appended. */
  private static final double END_DISTANCE = 0.8;

  /** A new run expects its items almost side by side, and adapts within a few items. */
  private static final double PRIOR_GAP = 1.2;

  private static final int GAP_PRIOR_WEIGHT = 4;
  private static final int GAP_WINDOW = 16;

  /** The distance of an item that lands directly above the previous one. */
  private static final double MIN_DISTANCE = 0.5;

  /** What each item inserted above the run since its last member adds to the expected gap. */
  private static final double GAP_PER_ITEM = 0.9;

  /** The odds of a member landing one place too low, since a run may be slightly unsorted. */
  private static final double BELOW_ODDS = 0.15;

  private static final double BELOW_ODDS_AT_END = 0.015;

  /** Those odds are multiplied by this for each further place. */
  private static final double BELOW_DECAY = 0.4;

  private int origin;
  private int itemsAbove;
  private RunningMean gap = priorGap();

  SortedRun(boolean atEnd) {
    super(atEnd, OffsetPrior.MOSTLY_ABOVE);
  }

  private static RunningMean priorGap() {
    return new RunningMean(PRIOR_GAP, GAP_PRIOR_WEIGHT, GAP_WINDOW);
  }

  @Override
  int anchor(int keyCount) {
    return atEnd ? keyCount + 1 : origin;
  }

  @Override
  double typicalDistance(int keyCount) {
    return atEnd ? END_DISTANCE : Math.max(MIN_DISTANCE, gap.get() + GAP_PER_ITEM * itemsAbove);
  }

  /** The probability that the next item is a member and lands at a rank, if gaps are geometric. */
  double likelihood(int keyCount, int rank) {
    int offset = rank - (atEnd ? keyCount : origin);
    if (offset < 0) {
      return probability()
          * (atEnd ? BELOW_ODDS_AT_END : BELOW_ODDS)
          * Powers.of(BELOW_DECAY, -offset - 1);
    }
    double mean = typicalDistance(keyCount);
    return atEnd ? 1 : probability() / (1 + mean) * Powers.of(mean / (1 + mean), offset);
  }

  void update(int keyCount, int rank, boolean newKey, boolean isMember) {
    updateShare(isMember);
    if (isMember) {
      gap.add(distanceTo(keyCount, rank) - GAP_PER_ITEM * itemsAbove);
      itemsAbove = 0;
    } else if (rank >= origin) {
      itemsAbove++;
    }
    origin = isMember && rank >= origin ? rank + 1 : origin + (newKey && rank < origin ? 1 : 0);
  }

  /** Starts a new run at a rank. */
  void reset(int rank) {
    origin = rank + 1;
    itemsAbove = 0;
    gap = priorGap();
    resetShare();
  }
}

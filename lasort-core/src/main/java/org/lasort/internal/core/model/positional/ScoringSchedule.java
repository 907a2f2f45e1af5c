package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.support.Bits;

/**
 * Saves time: alternates <em>scoring periods</em>, in which all experts are scored, with pauses, in
 * which only the leader runs. Scoring takes several times as long as a search with a cheap
 * comparator, so the pauses grow while the leader stays the same, and end as soon as its searches
 * become costly. All lengths are counted in searches.
 */
final class ScoringSchedule {
  /** The first period is long, since the experts start untrained. Small sorts never pause. */
  private static final int FIRST_PERIOD = 1024;

  /** Together with MAX_PAUSE, this puts about one search in ninety in a scoring period. */
  private static final int PERIOD = 48;

  /** Limits how long a better expert can go unnoticed. */
  private static final int MAX_PAUSE = 4096;

  /** A pause lasts a quarter of {@link #stableSearches}, which limits what it can cost. */
  private static final int PAUSE_DIVISOR = 4;

  /** A new leader halves {@link #stableSearches}. It may be a near tie rather than a failure. */
  private static final int LEADER_CHANGE_DIVISOR = 2;

  /** A mean over this few searches reveals a failing leader before it has cost much. */
  private static final int SHORT_WINDOW = 16;

  /** The baseline for that test, which hardly moves during a short window. */
  private static final int LONG_WINDOW = 256;

  private final RunningMean recentCost = new RunningMean(0, SHORT_WINDOW, SHORT_WINDOW);
  private final RunningMean longTermCost = new RunningMean(0, 0, LONG_WINDOW);

  /** If positive, the searches until the next period. Otherwise, minus those since it began. */
  private int countdown;

  private int period = FIRST_PERIOD;

  /** The searches since a leader last failed, reduced at each change of leader. */
  private int stableSearches;

  /** Whether a scoring period is in progress, or will start within {@code searches} searches. */
  boolean isScoringWithin(int searches) {
    return countdown <= searches;
  }

  void skip(int searches) {
    countdown -= searches;
    stableSearches += searches;
  }

  /** Records a search that took {@code questions} comparisons among {@code keyCount} keys. */
  void advance(int questions, int keyCount, boolean newLeader) {
    recentCost.add(questions);
    longTermCost.add(questions);
    double halfwayToBisection = (longTermCost.get() + Bits.length(keyCount)) / 2;
    // The leader has failed if its cost is over halfway to that of bisection, by a margin of one
    // question for noise. Scoring then restarts without waiting for the other experts to warm up.
    if (recentCost.get() > halfwayToBisection + 1) {
      countdown = 0;
      stableSearches = 0;
    } else {
      stableSearches =
          newLeader ? stableSearches - stableSearches / LEADER_CHANGE_DIVISOR : stableSearches + 1;
    }
    if (--countdown <= -period) {
      int pause = Math.min(MAX_PAUSE, stableSearches / PAUSE_DIVISOR);
      countdown = Math.max(LandingModel.WARM_UP_INSERTIONS, pause);
      period = PERIOD;
    }
  }
}

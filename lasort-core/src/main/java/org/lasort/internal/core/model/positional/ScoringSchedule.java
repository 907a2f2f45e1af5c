package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.support.Bits;

/**
 * Saves time: says when all the experts are scored, in a <em>scoring period</em>, and when only the
 * leader works. Scoring them all takes several times as long as a search with a cheap comparator,
 * so the pauses grow while the leader keeps its place, and end at once when it starts to fail.
 * Lengths are counted in searches.
 */
final class ScoringSchedule {
  /** The first period is long: every expert has all to learn, and small sorts never pause. */
  private static final int FIRST_LENGTH = 1024;

  /** With the longest pause, this puts about one search in ninety in a scoring period. */
  private static final int LENGTH = 48;

  /** Also the longest that a better expert can go unnoticed. */
  private static final int LONGEST_PAUSE = 4096;

  /** A pause lasts one part in this many of the leader's tenure, which limits what it can lose. */
  private static final int PAUSE_SHARE = 4;

  /** A change of leader takes off one part in this many of the tenure: a near tie is no failure. */
  private static final int CHANGE_SHARE = 2;

  /** A mean over this few searches shows a failing leader before it has cost much. */
  private static final int RECENT = 16;

  /** A mean over this many hardly moves in that time. */
  private static final int USUAL = 256;

  private final RunningMean recentCost = new RunningMean(0, RECENT, RECENT);
  private final RunningMean usualCost = new RunningMean(0, 0, USUAL);

  /** Searches until the next period if positive; otherwise minus those since it began. */
  private int clock;

  private int length = FIRST_LENGTH;

  /** Searches since a leader last failed, cut back at each change of leader. */
  private int tenure;

  /** Whether a scoring period is on, or will be within so many searches. */
  boolean startsWithin(int searches) {
    return clock <= searches;
  }

  void skip(int searches) {
    clock -= searches;
    tenure += searches;
  }

  /** Notes a search of so many questions among so many keys. */
  void advance(int questions, int keyCount, boolean newLeader) {
    recentCost.add(questions);
    usualCost.add(questions);
    double halfwayToBisection = (usualCost.get() + Bits.length(keyCount)) / 2;
    // A failure starts the period afresh, without waiting for the other experts to warm up. The
    // margin of one question keeps mere noise from counting as one.
    if (recentCost.get() > halfwayToBisection + 1) {
      clock = 0;
      tenure = 0;
    } else {
      tenure = newLeader ? tenure - tenure / CHANGE_SHARE : tenure + 1;
    }
    if (--clock <= -length) {
      clock = Math.max(LandingModel.WARM_UP, Math.min(LONGEST_PAUSE, tenure / PAUSE_SHARE));
      length = LENGTH;
    }
  }
}

package org.lasort.internal.frugal;

/**
 * When all the experts are marked, and when only the leader works. Marking them all takes several
 * times as long as a search with a cheap comparator, so the rests grow while the leader keeps its
 * place, and end at once when it starts to fail. Lengths are counted in searches.
 */
final class Auditions {
  /** The first audition is long: every expert has all to learn, and small sorts never rest. */
  private static final int FIRST = 1024;

  /** With the longest rest, this puts about one search in ninety under audition. */
  private static final int LENGTH = 48;

  /** Before an audition the experts track this many landings, to find their landmarks again. */
  static final int WARM_UP = 48;

  /** Also the longest that a better expert can go unnoticed. */
  private static final int LONGEST_REST = 4096;

  /** A rest lasts one part in this many of the settled time, which limits what it can lose. */
  private static final int REST_SHARE = 4;

  /** The recent and the usual cost of a search are means over about so many. */
  private static final int RECENT = 16;

  private static final int USUAL = 256;

  private final RunningMean recentCost = new RunningMean(0, RECENT, RECENT);
  private final RunningMean usualCost = new RunningMean(0, 0, USUAL);

  /** Searches until the next audition if positive; otherwise minus those since it began. */
  private int clock;

  private int length = FIRST;

  /** Searches since a leader last failed, cut back at each change of leader. */
  private int settled;

  boolean isOn() {
    return clock <= 0;
  }

  boolean isOnOrNear() {
    return clock <= WARM_UP;
  }

  boolean restsFor(int searches) {
    return clock > WARM_UP + searches;
  }

  void skip(int searches) {
    clock -= searches;
    settled += searches;
  }

  /** Notes a search of so many questions among so many keys. */
  void advance(int asked, int keys, boolean newLeader) {
    recentCost.add(asked);
    usualCost.add(asked);
    if (recentCost.get() > (usualCost.get() + Bits.length(keys)) / 2 + 1) {
      // The leader has lost half of what it used to save.
      clock = 0;
      settled = 0;
    } else {
      settled = newLeader ? settled - settled / REST_SHARE : settled + 1;
    }
    if (--clock <= -length) {
      clock = Math.max(WARM_UP, Math.min(LONGEST_REST, settled / REST_SHARE));
      length = LENGTH;
    }
  }
}

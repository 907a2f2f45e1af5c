package org.lasort.internal.core.fast;

/**
 * Grows a run in which most items land right after their forerunner, as in a ranking of which only
 * some items have moved. The <em>finger</em> is the distance from the run's end at which the next
 * such item is expected; beyond it wait the items that came too early. An item that belongs at the
 * finger takes two comparisons, both easy to predict.
 */
final class FingerInsertion {
  /** An item that has waited this long, or belongs this far before the finger, is a straggler. */
  private static final int FAR = 192;

  /** After so many items at the finger, a new run is opened, which takes one comparison each. */
  private static final int LONG_STREAK = 32;

  /** How far before the finger the late items land. */
  private final SearchTable late;

  private int finger;
  private int lastDistance;
  private int streak;

  FingerInsertion(ComparisonCost cost) {
    late = new SearchTable(SearchTable.bucketOf(16), cost);
  }

  /** Inserts the items before {@code limit}, unless the run closes first. Returns their hops. */
  int insert(GrowingRun<?> run, int limit) {
    int hops = 0;
    while (run.next < limit && !run.closed) {
      if (run.waitingTime() > FAR && run.size() > 1) {
        run.evict(run.end - 1);
        finger = Math.max(0, finger - 1);
        continue;
      }
      finger = Math.min(finger, run.size());
      int distance = finger;
      if (finger > 0 && !run.passes(finger)) {
        distance = searchAfterFinger(run);
      } else if (finger < run.size() && run.passes(finger + 1)) {
        int beyond = late.search(run, late.root, finger + 1, FAR);
        late.learn(SearchTable.bucketOf(beyond));
        distance += 1 + beyond;
        streak = 0;
        if (beyond >= FAR) {
          run.turnAway(run.places[run.end - distance]);
          continue;
        }
        finger = beyond == 0 || distance == lastDistance ? distance : finger;
      } else {
        run.closed = ++streak >= LONG_STREAK && finger > 0;
      }
      run.insertAt(distance);
      hops += Math.min(distance, Disorder.MOST_HOPS);
      lastDistance = distance;
    }
    return hops;
  }

  /** The finger follows an item that passes just one waiting item, or follows the one before. */
  private int searchAfterFinger(GrowingRun<?> run) {
    int distance = finger - 1;
    if (distance > 0 && !run.passes(distance)) {
      distance = late.search(run, SearchTable.LEAF, 0, distance - 1);
    }
    finger = distance == finger - 1 || distance == lastDistance ? distance : finger + 1;
    streak = 0;
    return distance;
  }
}

package org.lasort.internal.core.fast;

/**
 * Insertion for lists in which most items land directly after their predecessor, such as a ranking
 * in which only some items have moved. The <em>finger</em> is the distance from the run's end at
 * which the next item is expected; the items after it were predicted too early. An item that
 * belongs at the finger takes two comparisons, both easy for the branch predictor.
 */
final class FingerInsertion {
  /**
   * An outlier has been the run's greatest for this long, or belongs this far before the finger.
   */
  private static final int OUTLIER_DISTANCE = 192;

  /** After this many items at the finger, a new run is opened, where each takes one comparison. */
  private static final int MAX_STREAK = 32;

  /** The decision tree's initial guess at the median distance before the finger. */
  private static final int INITIAL_MEDIAN = 16;

  /** Learns how far before the finger the items land that were predicted too late. */
  private final DecisionTree tree;

  private int finger;
  private int lastDistance;
  private int streak;

  FingerInsertion(ComparisonCost cost) {
    tree = new DecisionTree(DecisionTree.bucketOf(INITIAL_MEDIAN), cost);
  }

  /** Inserts the items before {@code limit}, or until the run closes. Returns their inversions. */
  int insert(GrowingRun<?> run, int limit) {
    int inversions = 0;
    while (run.canGrow(limit)) {
      if (run.age(1) > OUTLIER_DISTANCE && run.size() > 1) {
        run.evict(1);
        finger = Math.max(0, finger - 1);
        continue;
      }
      finger = Math.min(finger, run.size());
      int distance = finger;
      if (finger > 0 && !run.nextPasses(finger)) {
        distance = searchAfterFinger(run);
      } else if (finger < run.size() && run.nextPasses(finger + 1)) {
        int beyond = tree.search(run, tree.root(), finger + 1, OUTLIER_DISTANCE);
        tree.record(DecisionTree.bucketOf(beyond));
        distance += 1 + beyond;
        streak = 0;
        if (beyond >= OUTLIER_DISTANCE) {
          run.rejectNext(distance);
          continue;
        }
        finger = beyond == 0 || distance == lastDistance ? distance : finger;
      } else {
        run.closeIf(++streak >= MAX_STREAK && finger > 0);
      }
      run.insertNext(distance);
      inversions += Math.min(distance, Disorder.MAX_INVERSIONS);
      lastDistance = distance;
    }
    return inversions;
  }

  /**
   * Returns the distance of an item that belongs after the finger. The finger moves to the item if
   * that lands only one place after it, or directly after the previous item.
   */
  private int searchAfterFinger(GrowingRun<?> run) {
    int distance = finger - 1;
    if (distance > 0 && !run.nextPasses(distance)) {
      distance = tree.search(run, DecisionTree.LEAF, 0, distance - 1);
    }
    finger = distance == finger - 1 || distance == lastDistance ? distance : finger + 1;
    streak = 0;
    return distance;
  }
}

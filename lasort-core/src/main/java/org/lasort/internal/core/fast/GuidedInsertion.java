package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Bits;

/**
 * Insertion that makes nearly as few comparisons as frugal, with a fraction of its overhead. It
 * finds an item's distance from the run's end with a {@link DecisionTree} that has learned from
 * earlier items in the same context.
 *
 * <p>The context is the mean of the recent distances, and the distance to the nearest <em>cut</em>:
 * a point in the run that no later item has passed. Where the predictions separate classes of
 * items, a cut is likely to be a boundary between them, which the next item will not pass either.
 */
final class GuidedInsertion {
  /** Each item has a weight of 1/8 in the running mean. */
  private static final int SMOOTHING_BITS = 3;

  private static final int FRACTION_BITS = 8;

  /** An item counts as at most this many buckets above the mean, so that it cannot inflate it. */
  private static final int MAX_BUCKETS_ABOVE_MEAN = 6;

  // The trees form a table. There is a row for every two buckets of the mean. There is a column for
  // each doubling of the distance to a cut from 1 to 63, and one for no cut.
  private static final int BUCKETS_PER_ROW = 2;
  private static final int TREES_PER_ROW = 7;

  // The run's greatest item is an outlier once its age exceeds BASE + FACTOR * typical distance.
  private static final int OUTLIER_AGE_BASE = 4;
  private static final int OUTLIER_AGE_FACTOR = 8;

  // A search gives up, and the item is rejected, at a distance of BASE + FACTOR * typical distance.
  private static final int MAX_DISTANCE_BASE = 48;
  private static final int MAX_DISTANCE_FACTOR = 24;

  /**
   * A run shorter than this many typical distances is bisected, as any place in it is as likely.
   */
  private static final int BISECTION_FACTOR = 5;

  private final ComparisonCost cost;
  private final @Nullable DecisionTree[] trees =
      new DecisionTree[TREES_PER_ROW * DecisionTree.BUCKETS / BUCKETS_PER_ROW];

  /** The running mean of the distances' buckets, in fixed point. */
  private int meanBucket = 3 << FRACTION_BITS;

  /** Bit k is set if there is a cut at distance k. */
  private long cuts;

  GuidedInsertion(ComparisonCost cost) {
    this.cost = cost;
  }

  /** Inserts the items before {@code limit}, or until the run closes. Returns their inversions. */
  int insert(GrowingRun<?> run, int limit) {
    int inversions = 0;
    while (run.canGrow(limit)) {
      int typical = DecisionTree.bucketStart(meanBucket >>> FRACTION_BITS);
      int size = run.size();
      if (run.age(1) > OUTLIER_AGE_BASE + OUTLIER_AGE_FACTOR * typical && size > 1) {
        run.evict(1);
        continue;
      }
      DecisionTree tree = treeFor(Long.numberOfTrailingZeros(cuts));
      boolean bisect = BISECTION_FACTOR * typical > size;
      int maxDistance = MAX_DISTANCE_BASE + MAX_DISTANCE_FACTOR * typical;
      int distance = tree.search(run, bisect ? DecisionTree.LEAF : tree.root(), 0, maxDistance);
      int bucket = DecisionTree.bucketOf(distance);
      if (!bisect) {
        tree.record(bucket);
      }
      int delta = (bucket << FRACTION_BITS) - meanBucket;
      meanBucket += Math.min(MAX_BUCKETS_ABOVE_MEAN << FRACTION_BITS, delta) >> SMOOTHING_BITS;
      if (distance >= maxDistance) {
        run.rejectNext(distance);
        continue;
      }
      run.insertNext(distance);
      cuts = (distance < Long.SIZE ? (cuts | 1) & (-1L << distance) : 0) << 1;
      inversions += Math.min(distance, Disorder.MAX_INVERSIONS);
      run.closeIf(run.hasStreakAt(distance));
    }
    return inversions;
  }

  private DecisionTree treeFor(int cutDistance) {
    int row = (meanBucket >>> FRACTION_BITS) / BUCKETS_PER_ROW;
    int context = row * TREES_PER_ROW + Bits.length(cutDistance) - 1;
    DecisionTree tree = trees[context];
    if (tree == null) {
      int medianBucket = row * BUCKETS_PER_ROW + 1;
      if (cutDistance < Long.SIZE) {
        medianBucket = Math.min(medianBucket, DecisionTree.bucketOf(1 + cutDistance / 2));
      }
      tree = new DecisionTree(medianBucket, cost);
      trees[context] = tree;
    }
    return tree;
  }
}

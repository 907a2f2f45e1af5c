package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A search tree for the distance from a run's end at which an item belongs. It keeps a histogram of
 * earlier distances, from which it is rebuilt periodically. Each node splits its part of the
 * histogram as evenly as the buckets allow, and a bisection finishes the search within a bucket.
 */
final class DecisionTree {
  /** Stands for a node once the bucket is known. */
  static final int LEAF = 0;

  /** There is one bucket for each distance below 8, and then there are four for each doubling. */
  static final int BUCKETS = bucketOf(Blocks.LENGTH - 1) + 1;

  private static final int[] BUCKET_STARTS = new int[BUCKETS + 1];

  /** The prior distribution counts as much as this many recorded distances. */
  private static final int PRIOR_WEIGHT = 24;

  // The prior mixes a distribution around the median with a heavy tail that is 4 times as wide.
  private static final float PRIOR_BODY_SHARE = 0.9f;
  private static final float PRIOR_TAIL_SHARE = 0.1f;
  private static final int PRIOR_TAIL_WIDTH = 4;

  // A rebuild takes as long as dozens of ordinary comparisons, so the first waits for FIRST_PERIOD
  // distances. The period grows to MAX_PERIOD, after which each rebuild halves the old counts.
  private static final int FIRST_PERIOD = 128;
  private static final int FIRST_PERIOD_IF_COSTLY = 16;
  private static final int PERIOD_GROWTH = 4;
  private static final int MAX_PERIOD = 512;

  // A node tests whether the distance reaches the start of a bucket. It is encoded in 16 bits, as
  // (start of the bucket << BUCKET_BITS) | bucket.
  private static final int BUCKET_BITS = 6;
  private static final int BUCKET_MASK = (1 << BUCKET_BITS) - 1;

  /** For each bucket, the tree of the prior whose median is about there. New trees copy these. */
  private static final DecisionTree[] PRIOR_TREES = new DecisionTree[BUCKETS];

  static {
    assert BUCKETS <= BUCKET_MASK && Blocks.LENGTH << BUCKET_BITS <= 1 << Character.SIZE;
    for (int distance = Blocks.LENGTH; distance >= 0; distance--) {
      BUCKET_STARTS[bucketOf(distance)] = distance;
    }
    Arrays.setAll(PRIOR_TREES, bucket -> new DecisionTree(BUCKET_STARTS[bucket] + 0.5f));
  }

  /**
   * Both children of each bucket's node, with the one for greater distances in the high half. They
   * are loaded before the comparison, so that little is left to do after a mispredicted branch.
   */
  private final int[] children;

  private final int[] counts = new int[BUCKETS];

  /** For each bucket, the prior weight of all buckets below it. Trees share this array. */
  private final float[] prior;

  private int root;
  private int period;
  private int untilRebuild;

  private DecisionTree(float median) {
    children = new int[BUCKETS];
    prior = new float[BUCKETS + 1];
    for (int bucket = 1; bucket <= BUCKETS; bucket++) {
      float x = BUCKET_STARTS[bucket] / median;
      float odds = x * (1 + x) / 2;
      float body = PRIOR_BODY_SHARE * odds / (1 + odds);
      prior[bucket] = PRIOR_WEIGHT * (body + PRIOR_TAIL_SHARE * x / (PRIOR_TAIL_WIDTH + x));
    }
    rebuild();
  }

  DecisionTree(int medianBucket, ComparisonCost cost) {
    DecisionTree initial = PRIOR_TREES[medianBucket];
    children = initial.children.clone();
    root = initial.root;
    prior = initial.prior;
    untilRebuild = cost.isCostly() ? FIRST_PERIOD_IF_COSTLY : FIRST_PERIOD;
    period = untilRebuild / 2;
  }

  /** Rounds a distance down to its three leading bits, like a tiny floating-point number. */
  static int bucketOf(int distance) {
    int shift = Integer.SIZE - 3 - Integer.numberOfLeadingZeros(distance | 4);
    return 4 * shift + (distance >>> shift);
  }

  static int bucketStart(int bucket) {
    return BUCKET_STARTS[bucket];
  }

  int root() {
    return root;
  }

  /**
   * Returns how many items of the run the next item passes, up to {@code maxDistance}.
   *
   * @param firstNode the root, or {@link #LEAF} for plain bisection
   * @param passed how many items it is already known to pass, which the result does not count
   */
  <E extends @Nullable Object> int search(
      GrowingRun<E> run, int firstNode, int passed, int maxDistance) {
    E[] items = run.items();
    Comparator<? super E> clean = run.comparator();
    int[] order = run.order();
    int end = run.end() - passed;
    E item = items[run.next()];
    int low = 0;
    int high = Math.min(maxDistance, run.size() - passed);
    int node = firstNode;
    while (low < high) {
      int pivot = node == LEAF ? (low + high + 1) >>> 1 : node >>> BUCKET_BITS;
      int bothChildren = children[node & BUCKET_MASK];
      if (pivot > high) {
        if (high < maxDistance) {
          node = (char) bothChildren;
          continue;
        }
        pivot = maxDistance;
      }
      int answer = clean.compare(item, items[order[end - pivot]]);
      if (answer < 0) {
        low = pivot;
        node = bothChildren >>> Character.SIZE;
      } else if (answer > 0) {
        high = pivot - 1;
        node = (char) bothChildren;
      } else {
        run.elements().markTied(run.next(), order[end - pivot]);
        return pivot - 1;
      }
    }
    return low;
  }

  void record(int bucket) {
    counts[bucket]++;
    if (--untilRebuild == 0) {
      rebuild();
      if (period == MAX_PERIOD) {
        for (int b = 0; b < BUCKETS; b++) {
          counts[b] /= 2;
        }
      }
      period = Math.min(MAX_PERIOD, PERIOD_GROWTH * period);
      untilRebuild = period;
    }
  }

  private void rebuild() {
    float[] cumulative = new float[BUCKETS + 1];
    int seen = 0;
    for (int bucket = 1; bucket <= BUCKETS; bucket++) {
      seen += counts[bucket - 1];
      cumulative[bucket] = seen + prior[bucket];
    }
    root = build(cumulative, 0, BUCKETS);
  }

  /** Builds the subtree for the buckets {@code [from, to)}, and returns its root. */
  private int build(float[] cumulative, int from, int to) {
    if (to - from == 1) {
      return LEAF;
    }
    float twiceMiddle = cumulative[from] + cumulative[to];
    int split = from + 1;
    while (split + 1 < to && cumulative[split] + cumulative[split + 1] < twiceMiddle) {
      split++;
    }
    children[split] =
        build(cumulative, from, split) | (build(cumulative, split, to) << Character.SIZE);
    return (bucketStart(split) << BUCKET_BITS) | split;
  }
}

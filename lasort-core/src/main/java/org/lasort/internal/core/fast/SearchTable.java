package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A decision tree over how many places before the end of a run an item lands. Each question halves
 * the landings seen so far, as nearly as buckets allow. The tree is rebuilt only now and then.
 */
final class SearchTable {
  /** In place of a node, once the bucket is known. */
  static final int LEAF = 0;

  /** Buckets: one for each distance below 8, then four for each doubling. */
  static final int BUCKETS = bucketOf(Blocks.LENGTH - 1) + 1;

  private static final int[] STARTS = new int[BUCKETS + 1];

  /** What a new table expects counts as much as this many landings. */
  private static final int PRIOR_WEIGHT = 24;

  /** A rebuild takes as long as dozens of ordinary comparisons, so it waits for more landings. */
  private static final int FIRST_PERIOD = 128;

  private static final int FIRST_PERIOD_IF_COSTLY = 16;

  /** Rebuilds grow this far apart. From then on, each halves the weight of earlier landings. */
  private static final int LONGEST_PERIOD = 512;

  /**
   * A node asks whether the distance is at least that at which a bucket starts. It holds that
   * distance, and below it the bucket, in so many bits.
   */
  private static final int BUCKET_BITS = 6;

  private static final int BUCKET_MASK = (1 << BUCKET_BITS) - 1;

  /** For each bucket, a table that expects about half of the distances to be below it. */
  private static final SearchTable[] UNTAUGHT = new SearchTable[BUCKETS];

  static {
    for (int distance = Blocks.LENGTH; distance >= 0; distance--) {
      STARTS[bucketOf(distance)] = distance;
    }
    Arrays.setAll(UNTAUGHT, bucket -> new SearchTable(STARTS[bucket] + 0.5f));
  }

  /**
   * The two children of each bucket's node, the farther in the high half. They are loaded before
   * the answer is known, so that little is left to do after a mispredicted branch.
   */
  private final int[] children;

  int root;

  private final int[] counts = new int[BUCKETS];

  /** For each bucket, the weight of the earlier ones before any landing. Tables share it. */
  private final float[] prior;

  private int period;
  private int untilRebuild;

  private SearchTable(float scale) {
    children = new int[BUCKETS];
    prior = new float[BUCKETS + 1];
    for (int bucket = 1; bucket <= BUCKETS; bucket++) {
      // Mostly near the scale, with a heavy tail.
      float x = STARTS[bucket] / scale;
      float t = x * (1 + x) / 2;
      prior[bucket] = PRIOR_WEIGHT * (0.9f * t / (1 + t) + 0.1f * x / (4 + x));
    }
    rebuild();
  }

  /** A table that at first expects about half of the distances to be below a bucket. */
  SearchTable(int bucket, ComparisonCost cost) {
    SearchTable untaught = UNTAUGHT[bucket];
    children = untaught.children.clone();
    root = untaught.root;
    prior = untaught.prior;
    untilRebuild = cost.isCostly() ? FIRST_PERIOD_IF_COSTLY : FIRST_PERIOD;
    period = untilRebuild / 2;
  }

  static int bucketOf(int distance) {
    int shift = 29 - Integer.numberOfLeadingZeros(distance | 4);
    return 4 * shift + (distance >>> shift);
  }

  /** The least distance in a bucket. */
  static int start(int bucket) {
    return STARTS[bucket];
  }

  /**
   * How many items the run's next one passes, beyond some that it is known to pass. Once that is
   * known to be {@code far}, a lower bound for it.
   *
   * @param firstNode the root, or {@link #LEAF} for plain bisection
   */
  <E extends @Nullable Object> int search(GrowingRun<E> run, int firstNode, int passed, int far) {
    E[] items = run.items;
    Comparator<? super E> clean = run.elements.clean;
    int[] places = run.places;
    int end = run.end - passed;
    E item = items[run.next];
    int low = 0;
    int high = Math.min(far, run.size() - passed);
    int node = firstNode;
    while (low < high) {
      int pivot = node == LEAF ? (low + high + 1) >>> 1 : node >>> BUCKET_BITS;
      int both = children[node & BUCKET_MASK];
      if (pivot > high) {
        if (high < far) {
          node = (char) both;
          continue;
        }
        pivot = far;
      }
      int answer = clean.compare(item, items[places[end - pivot]]);
      if (answer < 0) {
        low = pivot;
        node = both >>> Character.SIZE;
      } else if (answer > 0) {
        high = pivot - 1;
        node = (char) both;
      } else {
        run.elements.markTied(run.next, places[end - pivot]);
        return pivot - 1;
      }
    }
    return low;
  }

  void learn(int bucket) {
    counts[bucket]++;
    if (--untilRebuild == 0) {
      rebuild();
      if (period == LONGEST_PERIOD) {
        for (int b = 0; b < BUCKETS; b++) {
          counts[b] /= 2;
        }
      }
      period = Math.min(LONGEST_PERIOD, 4 * period);
      untilRebuild = period;
    }
  }

  private void rebuild() {
    float[] below = new float[BUCKETS + 1];
    int seen = 0;
    for (int bucket = 1; bucket <= BUCKETS; bucket++) {
      seen += counts[bucket - 1];
      below[bucket] = seen + prior[bucket];
    }
    root = split(below, 0, BUCKETS);
  }

  /** Builds the tree for the buckets {@code from..to}. Its depth is less than their number. */
  private int split(float[] below, int from, int to) {
    if (to - from == 1) {
      return LEAF;
    }
    float twiceMiddle = below[from] + below[to];
    int node = from + 1;
    while (node + 1 < to && below[node] + below[node + 1] < twiceMiddle) {
      node++;
    }
    children[node] = split(below, from, node) | (split(below, node, to) << Character.SIZE);
    return (start(node) << BUCKET_BITS) | node;
  }
}

package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.ground.Bits;

/**
 * Grows a run with nearly as few comparisons as frugal, at a small part of its overhead. An item's
 * <em>distance</em> is how many places before the run's end it lands. It is found by the {@link
 * SearchTable} that has learned from items whose forerunners had similar distances.
 *
 * <p>A <em>cut</em> is a place in the run that no later item has passed. Where predictions tell
 * classes apart, a cut is likely to hold. With a costly comparator, there are further tables by how
 * far back the nearest cut is.
 */
final class GuidedInsertion {
  /** The level follows the last eight items or so. */
  private static final int MEMORY_BITS = 3;

  /** One item lifts the level as if its bucket were at most so much higher. */
  private static final int MOST_LIFT = 6;

  private static final int BUCKETS_PER_ROW = 2;

  /** One for each doubling of the distance to a cut, and one for no cut. */
  private static final int TABLES_PER_ROW = 7;

  /** After this many items that land side by side, the next are likely to be a run of their own. */
  private static final int LONG_STREAK = 6;

  /** Beyond this, merging is quicker than bisection, at as many comparisons. */
  private static final int LONGEST_UNORDERED_RUN = 64;

  private static final int FRACTION_BITS = 8;

  private final ComparisonCost cost;
  private final @Nullable SearchTable[] tables =
      new SearchTable[TABLES_PER_ROW * SearchTable.BUCKETS / BUCKETS_PER_ROW];

  /** The running mean of the distances' buckets, in fixed point. */
  private int level = 3 << FRACTION_BITS;

  private int lastDistance;

  /** Bit k is set if there is a cut k places before the run's end. */
  private long cuts;

  /** How many items in a row have landed beside the one before, away from the run's end. */
  private int streak;

  GuidedInsertion(ComparisonCost cost) {
    this.cost = cost;
  }

  /** Inserts the items before {@code limit}, unless the run closes first. Returns their hops. */
  int insert(GrowingRun<?> run, int limit) {
    boolean costly = cost.isCostly();
    int longest = costly ? Blocks.LENGTH : LONGEST_UNORDERED_RUN;
    int hops = 0;
    while (run.next < limit && !run.closed) {
      int typical = SearchTable.start(level >>> FRACTION_BITS);
      int size = run.size();
      if (run.waitingTime() > 4 + 8 * typical && size > 1) {
        run.evict(run.end - 1); // It has been the greatest for too long.
        continue;
      }
      SearchTable table = table(costly ? Long.numberOfTrailingZeros(cuts) : Long.SIZE);
      // In a run not much longer than the distances, any place is about as likely as another.
      boolean even = 5 * typical > size;
      int far = 48 + 24 * typical;
      int distance = table.search(run, even ? SearchTable.LEAF : table.root, 0, far);
      int bucket = SearchTable.bucketOf(distance);
      if (!even) {
        table.learn(bucket);
      }
      int lift = Math.min(MOST_LIFT << FRACTION_BITS, (bucket << FRACTION_BITS) - level);
      level += lift >> MEMORY_BITS;
      if (distance >= far) {
        run.turnAway(run.places[run.end - distance]);
        continue;
      }
      run.insertAt(distance);
      cuts = (distance < Long.SIZE ? (cuts | 1) & (-1L << distance) : 0) << 1;
      hops += Math.min(distance, Disorder.MOST_HOPS);
      // The same distance or one more, and at least 4; one test, as a second is often mispredicted.
      boolean beside = (((distance - lastDistance) >>> 1) | ((distance - 4) >>> 31)) == 0;
      streak = beside ? streak + 1 : 0;
      lastDistance = distance;
      run.closed = streak >= LONG_STREAK || (size >= longest && 3 * typical > size);
    }
    return hops;
  }

  private SearchTable table(int toCut) {
    int row = (level >>> FRACTION_BITS) / BUCKETS_PER_ROW;
    int context = row * TABLES_PER_ROW + Bits.length(toCut) - 1;
    SearchTable table = tables[context];
    if (table == null) {
      int bucket = row * BUCKETS_PER_ROW + 1;
      if (toCut < Long.SIZE) {
        bucket = Math.min(bucket, SearchTable.bucketOf(1 + toCut / 2));
      }
      table = new SearchTable(bucket, cost);
      tables[context] = table;
    }
    return table;
  }
}

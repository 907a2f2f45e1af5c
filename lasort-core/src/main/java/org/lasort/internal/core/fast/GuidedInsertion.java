package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Bits;

/**
 * Grows a run with nearly as few comparisons as frugal, at a small part of its overhead. An item's
 * <em>distance</em> is how many places before the run's end it lands. It is found by the {@link
 * SearchTable} that has learned from items whose forerunners had similar distances.
 *
 * <p>A <em>cut</em> is a place in the run that no later item has passed. Where predictions tell
 * classes apart, a cut is likely to hold. There are further tables by how far back the nearest cut
 * is.
 */
final class GuidedInsertion {
  /** The level follows the last eight items or so. */
  private static final int MEMORY_BITS = 3;

  /** One item lifts the level as if its bucket were at most so much higher. */
  private static final int MOST_LIFT = 6;

  private static final int BUCKETS_PER_ROW = 2;

  /** One for each doubling of the distance to a cut, and one for no cut. */
  private static final int TABLES_PER_ROW = 7;

  private static final int FRACTION_BITS = 8;

  private final ComparisonCost cost;
  private final @Nullable SearchTable[] tables =
      new SearchTable[TABLES_PER_ROW * SearchTable.BUCKETS / BUCKETS_PER_ROW];

  /** The running mean of the distances' buckets, in fixed point. */
  private int level = 3 << FRACTION_BITS;

  /** Bit k is set if there is a cut k places before the run's end. */
  private long cuts;

  GuidedInsertion(ComparisonCost cost) {
    this.cost = cost;
  }

  /** Inserts the items before {@code limit}, unless the run closes first. Returns their hops. */
  int insert(GrowingRun<?> run, int limit) {
    int hops = 0;
    while (run.next < limit && !run.closed) {
      int typical = SearchTable.start(level >>> FRACTION_BITS);
      int size = run.size();
      if (run.waitingTime() > 4 + 8 * typical && size > 1) {
        run.evict(run.end - 1); // It has been the greatest for too long.
        continue;
      }
      SearchTable table = table(Long.numberOfTrailingZeros(cuts));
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
      run.closed = run.endsStreak(distance);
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

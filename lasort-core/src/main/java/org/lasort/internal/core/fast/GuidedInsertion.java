package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;

/**
 * Grows a run with nearly as few comparisons as frugal, at a small part of its overhead. An item's
 * <em>distance</em> is how many places before the run's end it lands. It is found by the {@link
 * SearchTable} that has learned from items whose forerunners had similar distances.
 */
final class GuidedInsertion {
  /** The level follows the last eight items or so. */
  private static final int MEMORY_BITS = 3;

  /** One item lifts the level as if its bucket were at most so much higher. */
  private static final int MOST_LIFT = 6;

  private static final int BUCKETS_PER_TABLE = 2;

  /** After this many items that land side by side, the next are likely to be a run of their own. */
  private static final int LONG_STREAK = 6;

  /** Beyond this, merging is quicker than bisection, at as many comparisons. */
  private static final int LONGEST_UNORDERED_RUN = 64;

  private static final int FRACTION_BITS = 8;

  private final ComparisonCost cost;
  private final @Nullable SearchTable[] tables = new SearchTable[SearchTable.BUCKETS];

  /** The running mean of the distances' buckets, in fixed point. */
  private int level = 3 << FRACTION_BITS;

  private int lastDistance;

  /** How many items in a row have landed beside the one before, away from the run's end. */
  private int streak;

  GuidedInsertion(ComparisonCost cost) {
    this.cost = cost;
  }

  /** Inserts the items before {@code limit}, unless the run closes first. Returns their hops. */
  int insert(GrowingRun<?> run, int limit) {
    int longest = cost.isCostly() ? Blocks.LENGTH : LONGEST_UNORDERED_RUN;
    int hops = 0;
    while (run.next < limit && !run.closed) {
      int typical = SearchTable.start(level >>> FRACTION_BITS);
      int size = run.size();
      if (run.waitingTime() > 4 + 8 * typical && size > 1) {
        run.evict(run.end - 1); // It has been the greatest for too long.
        continue;
      }
      SearchTable table = table();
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
      hops += Math.min(distance, Disorder.MOST_HOPS);
      // The same distance or one more, and at least 4; one test, as a second is often mispredicted.
      boolean beside = (((distance - lastDistance) >>> 1) | ((distance - 4) >>> 31)) == 0;
      streak = beside ? streak + 1 : 0;
      lastDistance = distance;
      run.closed = streak >= LONG_STREAK || (size >= longest && 3 * typical > size);
    }
    return hops;
  }

  private SearchTable table() {
    int context = (level >>> FRACTION_BITS) / BUCKETS_PER_TABLE;
    SearchTable table = tables[context];
    if (table == null) {
      table = new SearchTable(SearchTable.start(context * BUCKETS_PER_TABLE + 1) + 0.5f);
      tables[context] = table;
    }
    return table;
  }
}

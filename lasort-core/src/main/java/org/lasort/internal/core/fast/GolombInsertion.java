package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Bits;

/**
 * Grows a run for a comparator of middling cost. An item steps back from the run's end in strides
 * of about the median of the recent distances, and is then placed by bisection. These are the
 * questions of a Golomb code, which is the best there is if distances fall off geometrically. Later
 * strides grow, for the sake of heavier tails.
 *
 * <p>It makes a few percent more comparisons than {@link GuidedInsertion}, but learns only a mean,
 * and leaves all other checks to the end of a batch.
 */
final class GolombInsertion {
  /** So many items are inserted between two checks. */
  private static final int BATCH = 16;

  /** The mean follows the last eight items or so. */
  private static final int MEMORY_BITS = 3;

  private static final int FRACTION_BITS = 8;

  /** Beyond this, merging is quicker than bisection, at as many comparisons. */
  private static final int LONGEST_UNORDERED_RUN = 256;

  /** Geometric distances fall short of an eighth of their median 8% of the time. */
  private static final float MOST_SHORT_SHARE = 0.3f;

  /** That share follows about so many items. */
  private static final int SHORT_MEMORY = 128;

  /** The running mean of the distances, in fixed point. */
  private int mean = 3 << FRACTION_BITS;

  private float shortShare;
  private int hops;
  private int lastDistance;

  /** False if many distances are far below the mean, as when the errors have two modes. */
  boolean fits() {
    return shortShare <= MOST_SHORT_SHARE;
  }

  /** Lets the next items decide anew whether it fits. */
  void reconsider() {
    shortShare = Math.min(shortShare, MOST_SHORT_SHARE);
  }

  /** Inserts the items before {@code limit}, unless the run closes first. Returns their hops. */
  int insert(GrowingRun<?> run, int limit) {
    hops = 0;
    while (run.next < limit && !run.closed) {
      int typical = mean >>> FRACTION_BITS;
      if (run.waitingTime() > 12 + 5 * typical && run.size() > 1) {
        run.evict(run.end - 1); // It has been the greatest for too long.
        continue;
      }
      int far = 48 + 16 * typical;
      insertNear(run, Math.min(limit, run.next + BATCH), far);
      if (lastDistance >= far) {
        run.turnAway(run.places[run.end - lastDistance]);
      } else {
        boolean unordered = run.size() >= LONGEST_UNORDERED_RUN && 3 * typical > run.size();
        run.closed = unordered || run.endsStreak(lastDistance);
      }
    }
    return hops;
  }

  /** The hot loop. It stops at an item whose distance is {@code far} or more. */
  private <E extends @Nullable Object> void insertNear(GrowingRun<E> run, int limit, int far) {
    E[] items = run.items;
    Comparator<? super E> clean = run.elements.clean;
    int[] places = run.places;
    int from = run.from;
    int end = run.end;
    int next = run.next;
    int mean = this.mean;
    int nextStride = stride(mean);
    int distance = 0;
    int sum = 0;
    int shorts = 0;
    for (; next < limit; next++, end++) {
      E item = items[next];
      // The stride lags by one item, so that the first question need not wait for the last answer.
      int stride = nextStride;
      nextStride = stride(mean);
      int low = from;
      int high = end;
      for (int probe = end - stride;
          probe - low >= stride && end - high < far;
          probe -= Math.max(stride, end - high - stride)) {
        int answer = clean.compare(item, items[places[probe]]);
        if (answer >= 0) {
          if (answer == 0) {
            run.elements.markTied(next, places[probe]);
            high = probe + 1;
          }
          low = probe + 1;
          break;
        }
        high = probe;
      }
      if (end - high >= far) {
        low = high;
      }
      while (low < high) {
        int probe = (low + high) >>> 1;
        int answer = clean.compare(item, items[places[probe]]);
        if (answer < 0) {
          high = probe;
        } else {
          if (answer == 0) {
            run.elements.markTied(next, places[probe]);
            high = probe + 1;
          }
          low = probe + 1;
        }
      }
      distance = end - low;
      // One item lifts the mean only so far.
      int capped = Math.min(distance << FRACTION_BITS, 4 * mean + (2 << FRACTION_BITS));
      mean += (capped - mean) >> MEMORY_BITS;
      if (distance >= far) {
        break;
      }
      GrowingRun.insert(places, low, distance, next);
      sum += Math.min(distance, Disorder.MOST_HOPS);
      shorts += Bits.oneIfLess(distance, stride >>> 3);
    }
    shortShare += (shorts - shortShare * (next - run.next)) / SHORT_MEMORY;
    run.next = next;
    run.end = end;
    this.mean = mean;
    lastDistance = distance;
    hops += sum;
  }

  /** As {@link Gallop#firstStride}, in fixed point. */
  private static int stride(int mean) {
    return 1 + ((11 * mean) >>> (4 + FRACTION_BITS));
  }
}

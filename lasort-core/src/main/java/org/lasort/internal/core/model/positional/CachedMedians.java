package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RankDistribution;
import org.lasort.internal.core.support.Bits;

/**
 * Saves time: working out a median takes longer than a cheap comparison, and searches that get the
 * same answers have nearly the same median offsets. So the first search down each path of answers
 * leaves its medians with the {@link OffsetCdf} for the others. That costs about 0.4% more
 * comparisons.
 */
final class CachedMedians implements RankDistribution.Medians {
  /**
   * Paths are numbered as in a binary heap. This number stands for all that are not cached: those
   * of eight answers or more, which are too rare, and those that left the cached ones.
   */
  static final int UNCACHED = 256;

  /** Offsets are cached in fixed point, with so many bits below 1, to spare conversions. */
  private static final int FRACTION_BITS = 6;

  private static final int ONE = 1 << FRACTION_BITS;

  /** What an empty entry holds. A median that really is 0 is merely worked out each time. */
  private static final int UNKNOWN = 0;

  private static final int FLAT = Integer.MAX_VALUE;

  /** A search whose bounds leave less of the histogram open is too unusual to share its medians. */
  private static final double LEAST_OPEN_SHARE = 0.85;

  private final OffsetDistribution distribution;
  private final int[] cache;

  // The distribution's scale, in fixed point. Half a gap is taken off, to round to the nearest key.
  private final long origin;
  private final long extraStretch;

  private int path;

  /** Below all ranks at first, so that the first call starts path 1. */
  private int pivot = -1;

  private boolean flat;

  CachedMedians(OffsetDistribution distribution) {
    this.distribution = distribution;
    cache = distribution.offsets().medianCache();
    origin = (long) distribution.scale().origin() * ONE - (int) (distribution.gapShare() * ONE / 2);
    extraStretch = (long) ((distribution.scale().stretch() - 1) * ONE);
  }

  @Override
  public int next(int low, int high) {
    if (!flat) {
      // A caller may also narrow the range by what it knows from elsewhere.
      boolean onPath = path == 0 || (low - pivot - 1L) * (high - pivot) == 0;
      path = onPath ? Math.min(UNCACHED, 2 * path + Bits.oneIfLess(pivot, low)) : UNCACHED;
      int median = cache[path];
      long key = keyNear(median);
      if (median == UNKNOWN || (median != FLAT && (key < low - 1 || key > high))) {
        median = workOut(low, high);
        key = keyNear(median);
      }
      flat = median == FLAT;
      pivot = Math.max(low, Math.min(high - 1, (int) key));
    }
    return flat ? (low + high) >>> 1 : pivot;
  }

  /** {@link OffsetScale#rank} in fixed point. */
  private long keyNear(int offset) {
    int exact = Math.max(-OffsetScale.EXACT * ONE, Math.min(OffsetScale.EXACT * ONE, offset));
    return (origin + offset + (((offset - exact) * extraStretch) >> FRACTION_BITS))
        >> FRACTION_BITS;
  }

  private int workOut(int low, int high) {
    double offset = distribution.medianOffset(low, high) * ONE;
    // Too far out for an int, bisection is as good as anything.
    int median = Math.abs(offset) < FLAT ? (int) Math.floor(offset) : FLAT;
    if (path < UNCACHED && cache[path] == UNKNOWN && distribution.openShare() > LEAST_OPEN_SHARE) {
      cache[path] = median;
    } else {
      path = UNCACHED;
    }
    return median;
  }
}

package org.lasort.internal.frugal;

/**
 * Maps ranks to offsets from a landmark, and back. Offsets are measured against the scale of the
 * recent errors, so that what was learned at one scale holds at another.
 */
final class Ruler {
  /** The offset at which a larger scale is put. Up to this scale an offset is a count of ranks. */
  static final int FULL_SCALE = 8;

  /** So many ranks on each side are never stretched: runs and equal keys show up there. */
  private static final int EXACT = 2;

  /** The inner loop of a search counts in ticks, 2 to this power a rank, to spare conversions. */
  static final int TICK_BITS = 6;

  static final int TICKS = 1 << TICK_BITS;

  private int origin;
  private double stretch = 1;
  private long extraTicks;

  /** Lays the ruler with its origin just below a rank. */
  void lay(int origin, double scale) {
    this.origin = origin;
    extraTicks =
        Math.max(0, (long) ((scale - FULL_SCALE) * ((double) TICKS / (FULL_SCALE - EXACT))));
    stretch = 1 + (double) extraTicks * (1.0 / TICKS);
  }

  /** As {@link #rank}, from ticks to ticks. */
  long rankTicks(int offset) {
    int exact = Math.max(-EXACT * TICKS, Math.min(EXACT * TICKS, offset));
    return ((long) origin << TICK_BITS) + offset + (((offset - exact) * extraTicks) >> TICK_BITS);
  }

  double offset(double rank) {
    return stretch == 1 ? rank - origin : stretched(rank - origin, 1 / stretch);
  }

  double rank(double offset) {
    return origin + (stretch == 1 ? offset : stretched(offset, stretch));
  }

  double ranksPerOffset(double offset) {
    return Math.abs(offset) < EXACT ? 1 : stretch;
  }

  private static double stretched(double offset, double factor) {
    // The offset clamped to the exact part, with no branch for the processor to guess wrong.
    double exact = (Math.abs(offset + EXACT) - Math.abs(offset - EXACT)) * 0.5;
    return exact + (offset - exact) * factor;
  }
}

package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.support.Bits;

/**
 * The buckets of an {@link OffsetHistogram}, from the most negative offsets up: one for each offset
 * near zero, then quarter octaves, then octaves.
 */
final class Buckets {
  /** Buckets on each side of zero: enough for any int. */
  static final int SIDE = 46;

  static final int COUNT = 2 * SIDE;

  /** Finer buckets would take longer to learn, and save little. */
  private static final int PER_OCTAVE = 4;

  /** From eight times {@link OffsetScale#FULL} on, items are too rare for more than octaves. */
  private static final int FAR = 8 * OffsetScale.FULL;

  private static final double[] EDGES = new double[COUNT + 1];
  private static final double[] INVERSE_WIDTHS = new double[COUNT];

  /** By whole distance: how many buckets lie between it and zero. */
  private static final byte[] NEAR = new byte[FAR + 1];

  static {
    long edge = 0;
    for (int out = 0; out < SIDE; out++) {
      long width = edge >= FAR ? edge : Math.max(1, Long.highestOneBit(edge) / PER_OCTAVE);
      for (long distance = edge; distance < Math.min(FAR + 1, edge + width); distance++) {
        NEAR[(int) distance] = (byte) out;
      }
      edge += width;
      EDGES[SIDE + out + 1] = (double) edge;
      EDGES[SIDE - out - 1] = (double) -edge;
      INVERSE_WIDTHS[SIDE + out] = 1 / (double) width;
      INVERSE_WIDTHS[SIDE - out - 1] = 1 / (double) width;
    }
  }

  private Buckets() {}

  /** The offset at which a bucket begins. */
  static double edge(int bucket) {
    return EDGES[bucket];
  }

  static double inverseWidth(int bucket) {
    return INVERSE_WIDTHS[bucket];
  }

  /** The bucket of an offset. On an edge, it is the one further from zero. */
  static int of(double offset) {
    int distance = (int) Math.abs(offset);
    int out = NEAR[Math.min(distance, FAR)] + Bits.length(distance | FAR) - Bits.length(FAR);
    return offset < 0 ? SIDE - 1 - out : SIDE + out;
  }
}

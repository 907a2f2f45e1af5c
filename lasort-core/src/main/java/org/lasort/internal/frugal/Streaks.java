package org.lasort.internal.frugal;

/**
 * Learns when items keep landing side by side, each just above the last or each just below.
 *
 * <p>Inside the list such an item costs two comparisons, one with each neighbour. Comparing the
 * coming items only with each other, and just the last of them with the far neighbour, costs little
 * more than one.
 */
final class Streaks {
  /** Looking ahead pays when a streak goes on with at least this chance. */
  private static final double WORTHWHILE = 0.7;

  /** At an end of the list it saves no comparison, only time, so it waits for this length. */
  private static final int LONG = 16;

  /** The chances are means over about this many items. */
  private static final int MEMORY = 256;

  /** By the bit length of a streak: the chance that it goes on, and how many items say so. */
  private final double[] chance = new double[Integer.SIZE];

  private final int[] seen = new int[Integer.SIZE];
  private int direction = 1;
  private int length;

  Streaks() {
    for (int bits = 0; bits < chance.length; bits++) {
      chance[bits] = 1 - 1.5 / (1.5 + (1L << bits) / 2.0);
      seen[bits] = 4;
    }
  }

  /** 1 for rising and -1 for falling. */
  int direction() {
    return direction;
  }

  /** How many items to compare with each other before the far neighbour is looked at. */
  int lookAhead(boolean atEnd) {
    double goesOn = chance[bitLength()];
    if (atEnd ? length < LONG : goesOn < WORTHWHILE) {
      return 0;
    }
    return Math.max(length, (int) (2 / (1.001 - goesOn)));
  }

  /** Notes a new key: 1 or -1 if it landed just above or just below the last item, else 0. */
  void track(int step) {
    int bits = bitLength();
    seen[bits] = Math.min(MEMORY, seen[bits] + 1);
    chance[bits] += ((step == direction ? 1 : 1e-9) - chance[bits]) / seen[bits];
    length = step == direction ? length + 1 : Math.abs(step);
    direction = step == 0 ? direction : step;
  }

  private int bitLength() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(length);
  }
}

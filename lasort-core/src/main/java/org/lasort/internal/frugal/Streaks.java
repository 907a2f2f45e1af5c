package org.lasort.internal.frugal;

import java.util.Arrays;

/**
 * Learns when items keep landing side by side, each just above the last or each just below.
 *
 * <p>Inside the list such an item costs two comparisons, one with each neighbour. Comparing the
 * coming items only with each other, and just the last of them with the far neighbour, costs little
 * more than one.
 */
final class Streaks {
  /** Looking ahead pays when a streak goes on with at least this chance. */
  private static final double WORTHWHILE = 0.65;

  /** At an end of the list it saves no comparison, only time, so it waits for this length. */
  private static final int LONG = 16;

  /** The chances are means over about this many items. */
  private static final int MEMORY = 256;

  /** The first guess at a chance weighs as much as this many items. */
  private static final int GUESS_WEIGHT = 4;

  /** By the bit length of a streak: the chance that it goes on. */
  private final RunningMean[] chances = new RunningMean[Integer.SIZE];

  private int direction = 1;
  private int length;

  Streaks() {
    // The guess is that the longer a streak has lasted, the longer it will.
    Arrays.setAll(
        chances, bits -> new RunningMean(1 - 3.0 / (3 + (1L << bits)), GUESS_WEIGHT, MEMORY));
  }

  /** 1 for rising and -1 for falling. */
  int direction() {
    return direction;
  }

  /** How many items to compare with each other before the far neighbour is looked at. */
  int lookAhead(boolean atEnd) {
    double goesOn = chances[Bits.length(length)].get();
    if (atEnd ? length < LONG : goesOn < WORTHWHILE) {
      return 0;
    }
    // Twice the expected rest of the streak, or its length so far, which doubles a long one.
    return Math.max(length, (int) (2 / (1.001 - goesOn)));
  }

  /** Notes a landing: 1 or -1 for a new key just above or just below the last item, else 0. */
  void track(int step) {
    chances[Bits.length(length)].add(step == direction ? 1 : 0);
    length = step == direction ? length + 1 : Math.abs(step);
    direction = step == 0 ? direction : step;
  }
}

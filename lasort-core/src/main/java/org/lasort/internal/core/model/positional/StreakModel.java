package org.lasort.internal.core.model.positional;

import java.util.Arrays;
import org.lasort.internal.core.model.RunningMean;
import org.lasort.internal.core.support.Bits;

/**
 * Learns how long <em>streaks</em> last: items that land side by side, each just above the one
 * before it or each just below.
 */
public final class StreakModel {
  /** In items. The chance is compared with a threshold, but it changes along a list. */
  private static final int MEMORY = 64;

  /** In items. Light, as long streaks are rare and each must count. */
  private static final int GUESS_WEIGHT = 4;

  /** The first guess is that a streak of this length goes on as often as not; longer ones more. */
  private static final double EVEN_LENGTH = 6;

  /** By the bit length of a streak: the chance that it goes on. */
  private final RunningMean[] chances = new RunningMean[Integer.SIZE];

  private int direction = 1;
  private int length;

  /** A model that has seen no landing. */
  public StreakModel() {
    Arrays.setAll(
        chances,
        bits ->
            new RunningMean(1 - EVEN_LENGTH / (EVEN_LENGTH + (1L << bits)), GUESS_WEIGHT, MEMORY));
  }

  /** That of the present streak, or else of the last: 1 for rising and -1 for falling. */
  public int direction() {
    return direction;
  }

  /** The length of the present streak. */
  public int length() {
    return length;
  }

  /** The chance that the next item continues it. */
  public double chanceToGoOn() {
    return chances[Bits.length(length)].get();
  }

  /** Notes a landing: 1 or -1 for a new key just above or just below the last item, else 0. */
  public void track(int side) {
    chances[Bits.length(length)].add(side == direction ? 1 : 0);
    length = side == direction ? length + 1 : Math.abs(side);
    direction = side == 0 ? direction : side;
  }
}

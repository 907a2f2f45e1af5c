package org.lasort.internal.core.frugal;

import java.util.Arrays;
import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.model.positional.LandingModel;
import org.lasort.internal.core.model.positional.OvershootModel;
import org.lasort.internal.core.model.positional.StreakModel;

/**
 * Places a whole streak at once: an ascending or descending run of pending items that fit into the
 * gap beside the previous item. One by one, each would cost two comparisons, one with each end of
 * the gap. Comparing them only with each other, and just the last with the key that bounds the gap,
 * costs little more than one each.
 */
final class Streaks {
  /** Looking ahead pays only if the streak continues with at least this probability. */
  private static final double MIN_CONTINUE_PROBABILITY = 0.85;

  /** At an end of the list, looking ahead saves only time, so it waits for a streak this long. */
  private static final int MIN_LENGTH_AT_END = 16;

  /** Keeps the expected length finite for a streak that always continues. */
  private static final double JUST_OVER_ONE = 1.001;

  private final PendingItems pending;
  private final SortedKeys keys;
  private final Budget budget;
  private final OvershootModel overshoots = new OvershootModel();

  /** How far ahead each item of the streak is. Items equal to their predecessor are left out. */
  private int[] members = new int[MIN_LENGTH_AT_END];

  Streaks(PendingItems pending, SortedKeys keys, Budget budget) {
    this.pending = pending;
    this.keys = keys;
    this.budget = budget;
  }

  /** Places the current streak if it is likely to continue. Returns whether any item was placed. */
  boolean placeIfLikely() {
    StreakModel streak = keys.streakModel;
    double pContinue = streak.continueProbability();
    if (isGapBounded(streak.direction())
        ? pContinue < MIN_CONTINUE_PROBABILITY
        : streak.length() < MIN_LENGTH_AT_END) {
      return false;
    }
    // Look ahead by twice the expected remainder, or by the length so far if that is more.
    return place(
        streak.direction(), Math.max(streak.length(), (int) (2 / (JUST_OVER_ONE - pContinue))));
  }

  /**
   * Scans up to {@code maxLength} keys for as long as they run in one direction. Places those that
   * fit in the gap, and the first that does not. Returns whether any item was placed.
   */
  boolean place(int direction, int maxLength) {
    int length = 0;
    int end = 0;
    while (end < pending.size()
        && length < maxLength
        && budget.balance() > 0
        && pending.compareToPrevious(end) != -direction) {
      if (pending.knownSign(end) != 0) {
        if (length == members.length) {
          members = Arrays.copyOf(members, (int) Math.min(maxLength, 2L * length));
        }
        members[length++] = end;
      }
      end++;
    }
    boolean endsInReversal = end < pending.size() && pending.knownSign(end) == -direction;
    int found =
        isGapBounded(direction) ? findOvershoot(direction, length, endsInReversal) : ~length;
    int fitting = found < 0 ? ~found : found;
    placeInGap(fitting < length ? members[fitting] : end);
    if (found >= 0) {
      keys.place(keys.previousRank() + direction, /* newKey= */ false);
    } else if (fitting < length) {
      keys.searchAndPlace(/* keysPassed= */ 1);
    }
    return end > 0;
  }

  private boolean isGapBounded(int direction) {
    int rank = keys.previousRank() + direction;
    return 0 <= rank && rank < keys.list.size();
  }

  /**
   * Returns the member that equals the key bounding the gap, or else the bitwise complement of the
   * number of members that fit. It bisects once the budget is spent, and so may overdraw it by
   * ceil(log2 n).
   */
  private int findOvershoot(int direction, int length, boolean endsInReversal) {
    Medians medians = overshoots.medians(length, endsInReversal);
    int bound = keys.list.get(keys.previousRank() + direction);
    int low = 0;
    int high = length;
    while (low < high) {
      int at = budget.balance() > 0 ? medians.next(low, high) : (low + high) >>> 1;
      int sign = Integer.signum(budget.compare(pending.get(members[at]), bound));
      if (sign == 0) {
        return at;
      } else if (sign == direction) {
        high = at;
      } else {
        low = at + 1;
      }
    }
    overshoots.learn(length, endsInReversal, low);
    return ~low;
  }

  private void placeInGap(int items) {
    for (int left = items; left > 0; left--) {
      int sign = pending.knownSign(0);
      int rank = keys.previousRank() + Math.max(0, sign);
      if (left > LandingModel.WARM_UP_INSERTIONS) {
        keys.placeUnobserved(rank, sign != 0);
      } else {
        keys.place(rank, sign != 0);
      }
    }
  }
}

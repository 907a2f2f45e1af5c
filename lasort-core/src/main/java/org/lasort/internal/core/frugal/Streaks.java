package org.lasort.internal.core.frugal;

import java.util.Arrays;
import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.model.positional.LandingModel;
import org.lasort.internal.core.model.positional.OvershootModel;
import org.lasort.internal.core.model.positional.StreakModel;

/**
 * Places a whole streak at once: coming items that go one way, into the gap beside the previous
 * item. One by one they would cost two comparisons each, one with each end of the gap. Comparing
 * them only with each other, and just the last of them with the far end, costs little more than
 * one.
 */
final class Streaks {
  /** Looking ahead pays when a streak goes on with at least this chance. */
  private static final double WORTHWHILE = 0.85;

  /** At an end of the list it saves only time, so it waits until a streak is this long. */
  private static final int LONG = 16;

  /** Just above 1, so that a streak that always goes on still has an expected length. */
  private static final double CERTAIN = 1.001;

  private final PendingItems pending;
  private final SortedKeys keys;
  private final Budget budget;
  private final OvershootModel overshoots = new OvershootModel();

  /** How far ahead each item of the streak is, leaving out those equal to the item before. */
  private int[] members = new int[LONG];

  Streaks(PendingItems pending, SortedKeys keys, Budget budget) {
    this.pending = pending;
    this.keys = keys;
    this.budget = budget;
  }

  /** Follows the present streak if it is likely to go on. Returns whether any item was placed. */
  boolean placeIfLikely() {
    StreakModel streak = keys.streakModel;
    double goesOn = streak.chanceToGoOn();
    if (gapHasFarEnd(streak.direction()) ? goesOn < WORTHWHILE : streak.length() < LONG) {
      return false;
    }
    // Twice the expected rest of the streak, or its length so far, which doubles a long one.
    return place(streak.direction(), Math.max(streak.length(), (int) (2 / (CERTAIN - goesOn))));
  }

  /**
   * Follows at most so many keys while they go one way. Places those that fit in the gap, and the
   * first that does not. Returns whether any item was placed.
   */
  boolean place(int direction, int most) {
    int length = 0;
    int end = 0;
    while (end < pending.size()
        && length < most
        && budget.balance() > 0
        && pending.step(end) != -direction) {
      if (pending.knownStep(end) != 0) {
        if (length == members.length) {
          members = Arrays.copyOf(members, (int) Math.min(most, 2L * length));
        }
        members[length++] = end;
      }
      end++;
    }
    boolean turned = end < pending.size() && pending.knownStep(end) == -direction;
    int found = gapHasFarEnd(direction) ? findFarEnd(direction, length, turned) : ~length;
    int fitting = found < 0 ? ~found : found;
    placeInGap(fitting < length ? members[fitting] : end);
    if (found >= 0) {
      keys.place(keys.previousRank() + direction, /* newKey= */ false);
    } else if (fitting < length) {
      keys.searchAndPlace(/* passed= */ 1);
    }
    return end > 0;
  }

  private boolean gapHasFarEnd(int direction) {
    int rank = keys.previousRank() + direction;
    return 0 <= rank && rank < keys.list.size();
  }

  /**
   * The member that is equal to the key at the far end of the gap, or else the complement of the
   * number of members that stop short of it. It bisects once the budget is spent, and so may
   * overdraw it by ceil(log2 n).
   */
  private int findFarEnd(int direction, int length, boolean turned) {
    Medians medians = overshoots.medians(length, turned);
    int farEnd = keys.list.get(keys.previousRank() + direction);
    int low = 0;
    int high = length;
    while (low < high) {
      int at = budget.balance() > 0 ? medians.next(low, high) : (low + high) >>> 1;
      int side = Integer.signum(budget.compare(pending.get(members[at]), farEnd));
      if (side == 0) {
        return at;
      } else if (side == direction) {
        high = at;
      } else {
        low = at + 1;
      }
    }
    overshoots.learn(length, turned, low);
    return ~low;
  }

  private void placeInGap(int items) {
    for (int left = items; left > 0; left--) {
      int step = pending.knownStep(0);
      int rank = keys.previousRank() + Math.max(0, step);
      if (left > LandingModel.WARM_UP) {
        keys.placeUntracked(rank, step != 0);
      } else {
        keys.place(rank, step != 0);
      }
    }
  }
}

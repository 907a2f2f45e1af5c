package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.model.RunningMean;

/**
 * Learns how many members of a streak fit into their gap. Any member may be the first to overshoot
 * it. The last is the likeliest if the item after it <em>turned</em> back, as it may be an outlier.
 */
public final class OvershootModel {
  /** In streaks. */
  private static final int MEMORY = 32;

  private static final int GUESS_WEIGHT = 2;

  /**
   * Added to the members and, a tenth of it, to the overshoots, so that neither case is certain.
   */
  private static final double DOUBT = 0.1;

  // Of a streak's members, apart from a last one before a turn: those reached, and that overshot.
  private final RunningMean reached = new RunningMean(8, GUESS_WEIGHT, MEMORY);
  private final RunningMean overshot = new RunningMean(0.5, GUESS_WEIGHT, MEMORY);

  private final RunningMean lastOvershot = new RunningMean(0.5, GUESS_WEIGHT, MEMORY);

  /** The members to ask about, in a search for how many of so many fit. */
  public Medians medians(int length, boolean turned) {
    double fits = 1 - (overshot.get() + DOUBT / 10) / (reached.get() + DOUBT);
    return new Fitting(length, fits, turned ? 1 - lastOvershot.get() : fits);
  }

  /** Notes that so many members fitted. */
  public void learn(int length, boolean turned, int fitting) {
    if (length == 0) {
      return;
    }
    int ordinary = turned ? length - 1 : length;
    reached.add(Math.min(ordinary, fitting + 1));
    overshot.add(fitting < ordinary ? 1 : 0);
    if (turned && fitting >= ordinary) {
      lastOvershot.add(fitting < length ? 1 : 0);
    }
  }

  /** With the chance that a member fits if those before it do, and the same for the last. */
  private record Fitting(int length, double fits, double lastFits) implements Medians {
    @Override
    public int next(int low, int high) {
      double ends = atLeast(low) + atLeast(high + 1);
      int least = low;
      int greatest = high - 1;
      while (least < greatest) {
        int middle = (least + greatest) >>> 1;
        if (atLeast(middle + 1) + atLeast(middle + 2) > ends) {
          least = middle + 1;
        } else {
          greatest = middle;
        }
      }
      return least;
    }

    /** The chance that at least so many fit. */
    private double atLeast(int count) {
      double last = count > length ? 0 : count == length ? lastFits : 1;
      return last * Powers.of(fits, Math.min(count, length - 1));
    }
  }
}

package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RankDistribution.Medians;
import org.lasort.internal.core.model.RunningMean;

/**
 * Learns how many items of a streak fit into their gap. Each item has the same probability of being
 * the first to overshoot the gap, so the number is geometric. The exception is the last item before
 * the streak reverses direction, which may be an outlier and has its own probability.
 */
public final class OvershootModel {
  /** The means cover this many streaks, so that they can follow changes along the list. */
  private static final int WINDOW = 32;

  private static final int PRIOR_WEIGHT = 2;

  /** Added to the trials, and a tenth of it to the overshoots, so that no outcome is certain. */
  private static final double SMOOTHING = 0.1;

  /** The prior is that half of all streaks overshoot, with 8 items tried in a streak. */
  private static final double PRIOR_TRIALS = 8;

  private static final double PRIOR_OVERSHOOTS = 0.5;

  // Means per streak: items up to the first overshoot, and overshoots. The last item before a
  // reversal is counted only in lastOvershoots.
  private final RunningMean trials = new RunningMean(PRIOR_TRIALS, PRIOR_WEIGHT, WINDOW);
  private final RunningMean overshoots = new RunningMean(PRIOR_OVERSHOOTS, PRIOR_WEIGHT, WINDOW);
  private final RunningMean lastOvershoots =
      new RunningMean(PRIOR_OVERSHOOTS, PRIOR_WEIGHT, WINDOW);

  /** Chooses the pivots of a search for how many of a streak's {@code length} items fit. */
  public Medians medians(int length, boolean endsInReversal) {
    double pFit = 1 - (overshoots.get() + SMOOTHING / 10) / (trials.get() + SMOOTHING);
    return new FitDistribution(length, pFit, endsInReversal ? 1 - lastOvershoots.get() : pFit);
  }

  /** Records that the first {@code fitting} items of a streak fitted. */
  public void learn(int length, boolean endsInReversal, int fitting) {
    if (length == 0) {
      return;
    }
    int ordinary = endsInReversal ? length - 1 : length;
    trials.add(Math.min(ordinary, fitting + 1));
    overshoots.add(fitting < ordinary ? 1 : 0);
    if (endsInReversal && fitting >= ordinary) {
      lastOvershoots.add(fitting < length ? 1 : 0);
    }
  }

  /** {@code pFit} is the probability that an item fits, given that those before it do. */
  private record FitDistribution(int length, double pFit, double pLastFits) implements Medians {
    @Override
    public int next(int low, int high) {
      double ends = atLeast(low) + atLeast(high + 1);
      int left = low;
      int right = high - 1;
      while (left < right) {
        int middle = (left + right) >>> 1;
        if (atLeast(middle + 1) + atLeast(middle + 2) > ends) {
          left = middle + 1;
        } else {
          right = middle;
        }
      }
      return left;
    }

    /** The probability that at least {@code count} items fit. */
    private double atLeast(int count) {
      double last = count > length ? 0 : count == length ? pLastFits : 1;
      return last * Powers.of(pFit, Math.min(count, length - 1));
    }
  }
}

package org.lasort.internal.core.model.positional;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.model.RunningMean;

/**
 * An expert that names a <em>landmark</em>, a place in the list, and a typical distance from it,
 * and learns the rest. An item is either an outlier, and as likely at one rank as at another, or at
 * an offset from the landmark that is drawn from a histogram.
 */
abstract class OffsetExpert implements Expert {
  /**
   * A typical distance is rounded to a multiple of 0.5, up to {@link OffsetScale#FULL}, and each
   * has a histogram of its own.
   */
  private static final int DISTANCES = 2 * OffsetScale.FULL + 1;

  /** Few outliers are expected at first, or small sorts with honest noise would pay for it. */
  private static final double OUTLIER_GUESS = 0.004;

  /** In items: enough to tell one outlier in ten from none, and to follow a change soon. */
  private static final int OUTLIER_MEMORY = 64;

  /** Just above 1, so that the odds stay finite even if every item is an outlier. */
  private static final double ALL_ITEMS = 1.001;

  /** In items: short, as the errors of real rankings vary quickly. */
  private static final double DISTANCE_MEMORY = 13;

  /** A distance counts as at most this many times the mean, which can still grow 30% an item. */
  private static final double CLIP = 4;

  /** Before any item, the guess is a place or two off. */
  private double meanDistance = 1.5;

  private final Prior prior;
  private final @Nullable OffsetHistogram[] histograms;
  private final RunningMean[] outlierShares = new RunningMean[Arrival.CATEGORIES];

  OffsetExpert(Prior prior, int contexts) {
    this.prior = prior;
    histograms = new OffsetHistogram[contexts * Arrival.CATEGORIES * DISTANCES];
    // The guess weighs as much as the prior of a histogram, so that the two give way together.
    Arrays.setAll(
        outlierShares, s -> new RunningMean(OUTLIER_GUESS, prior.weight(), OUTLIER_MEMORY));
  }

  /** The rank just above the landmark, in a list of so many keys. */
  abstract int landmark(int keyCount);

  /** How far from the landmark an item typically lands. */
  double distance(int keyCount) {
    return meanDistance;
  }

  final double distanceTo(int keyCount, int rank) {
    return Math.abs(rank + 0.5 - landmark(keyCount));
  }

  /** Adds a landing to the mean distance, which one outlier cannot throw far. */
  final void trackDistance(int keyCount, int rank) {
    double distance = distanceTo(keyCount, rank);
    double most = CLIP * meanDistance;
    meanDistance += ((distance < most ? distance : most) - meanDistance) * (1 / DISTANCE_MEMORY);
  }

  final void restartDistance(double distance) {
    meanDistance = distance;
  }

  /** A subclass may have its arrivals learned apart, in as many contexts as it asked for. */
  int context(int keyCount) {
    return 0;
  }

  @Override
  public final Forecast predict(Arrival arrival, double gapShare) {
    double distance = distance(arrival.keyCount());
    int category = arrival.category();
    OffsetHistogram histogram = histogram(context(arrival.keyCount()), category, distance);
    RunningMean outlierShare = outlierShares[category];
    return new OffsetDistribution(
        arrival,
        OffsetScale.of(landmark(arrival.keyCount()), distance),
        histogram.cdf(),
        outlierShare.get() / ((ALL_ITEMS - outlierShare.get()) * arrival.ranks()),
        gapShare,
        histogram,
        outlierShare);
  }

  private OffsetHistogram histogram(int context, int category, double distance) {
    int halves = Math.max(1, Math.min(DISTANCES - 1, (int) (2 * distance + 0.5)));
    int index = (context * Arrival.CATEGORIES + category) * DISTANCES + halves;
    OffsetHistogram found = histograms[index];
    if (found == null) {
      found = new OffsetHistogram(prior, halves / 2.0);
      histograms[index] = found;
    }
    return found;
  }
}

package org.lasort.internal.core.model.positional;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.model.RunningMean;

/**
 * An expert that is defined by an <em>anchor</em>, a position in the list, and the typical distance
 * of items from it. An item is either an outlier, which is equally likely at every rank, or has an
 * offset from the anchor that follows a histogram. Both the outlier rate and histogram are learned.
 */
abstract class OffsetExpert implements Expert {
  /** Typical distances are rounded to multiples of 0.5, and each has its own histogram. */
  private static final int DISTANCE_CLASSES = 2 * OffsetScale.MAX_TYPICAL_OFFSET + 1;

  /** Few outliers are expected at first, or small sorts with plain noise would pay for them. */
  private static final double PRIOR_OUTLIER_RATE = 0.004;

  /** Enough items to tell one outlier in ten from none, and few enough to follow a change. */
  private static final int OUTLIER_WINDOW = 64;

  /** Keeps the odds of an outlier finite even if every item is one. */
  private static final double JUST_OVER_ONE = 1.001;

  /** The distance is averaged over few items, as the errors of real rankings vary quickly. */
  private static final double DISTANCE_WINDOW = 13;

  /** Distances are clipped to this multiple of the mean, so one outlier cannot move it far. */
  private static final double CLIP_FACTOR = 4;

  /** Before any insertion, items are expected to be one or two places off. */
  private static final double INITIAL_DISTANCE = 1.5;

  private double meanDistance = INITIAL_DISTANCE;
  private final OffsetPrior prior;
  private final @Nullable OffsetHistogram[] histograms;
  private final RunningMean[] outlierRates = new RunningMean[InsertionQuery.CATEGORIES];

  OffsetExpert(OffsetPrior prior, int contexts) {
    this.prior = prior;
    histograms = new OffsetHistogram[contexts * InsertionQuery.CATEGORIES * DISTANCE_CLASSES];
    // The two priors have the same weight, so that the data overrides them at the same rate.
    Arrays.setAll(
        outlierRates, s -> new RunningMean(PRIOR_OUTLIER_RATE, prior.weight(), OUTLIER_WINDOW));
  }

  /** The rank just above the anchor, in a list of {@code keyCount} keys. */
  abstract int anchor(int keyCount);

  double typicalDistance(int keyCount) {
    return meanDistance;
  }

  final double distanceTo(int keyCount, int rank) {
    return Math.abs(rank + 0.5 - anchor(keyCount));
  }

  final void updateDistance(int keyCount, int rank) {
    double distance = distanceTo(keyCount, rank);
    double limit = CLIP_FACTOR * meanDistance;
    meanDistance += ((distance < limit ? distance : limit) - meanDistance) * (1 / DISTANCE_WINDOW);
  }

  final void resetDistance(double distance) {
    meanDistance = distance;
  }

  /** Selects a separate set of histograms, from 0 to the constructor's {@code contexts} - 1. */
  int context(int keyCount) {
    return 0;
  }

  @Override
  public final Forecast predict(InsertionQuery query, double gapFraction) {
    double distance = typicalDistance(query.keyCount());
    int category = query.category();
    OffsetHistogram histogram = histogram(context(query.keyCount()), category, distance);
    RunningMean outlierRate = outlierRates[category];
    return new OffsetDistribution(
        query,
        OffsetScale.of(anchor(query.keyCount()), distance),
        histogram.cdf(),
        outlierRate.get() / ((JUST_OVER_ONE - outlierRate.get()) * query.ranks()),
        gapFraction,
        histogram,
        outlierRate);
  }

  private OffsetHistogram histogram(int context, int category, double distance) {
    int distanceClass = Math.max(1, Math.min(DISTANCE_CLASSES - 1, (int) (2 * distance + 0.5)));
    int index = (context * InsertionQuery.CATEGORIES + category) * DISTANCE_CLASSES + distanceClass;
    OffsetHistogram found = histograms[index];
    if (found == null) {
      found = new OffsetHistogram(prior, distanceClass / 2.0);
      histograms[index] = found;
    }
    return found;
  }
}

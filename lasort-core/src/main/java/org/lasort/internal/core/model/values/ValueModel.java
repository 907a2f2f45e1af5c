package org.lasort.internal.core.model.values;

import java.util.Arrays;
import org.lasort.internal.core.support.Bits;

/**
 * Gives each item a latent value between 0 and n, by which it is ranked. The value follows a
 * mixture of uniform distributions, the <em>windows</em>. They are centred on the predicted place,
 * each is twice as wide as the last, and the widest covers the list, so the mixture can fit any
 * error whose probability falls with distance. The mixture weights of each region of the list are
 * fitted to the drawn values, which makes this a stochastic EM algorithm.
 */
public final class ValueModel {
  /** The narrowest windows of adjacent items do not overlap, so they keep the predicted order. */
  private static final double MIN_RADIUS = 0.25;

  /** There are log2 n windows and this many more, which takes the radius from 1/4 to at least n. */
  private static final int EXTRA_WINDOWS = 3;

  /** The prior of the mixture weights counts as this many items. */
  private static final double PRIOR_WEIGHT = 8;

  /** The prior expects a poor prediction, so it weighs the widest windows this many times more. */
  private static final double WIDE_PRIOR_FACTOR = 8;

  private static final int WIDE_WINDOWS = 4;

  /** Each region's weights are shrunk towards the whole list's, which count as this many items. */
  private static final double POOLED_WEIGHT = 16;

  /** A region needs enough items to fit its weights, and each one adds to the time of a fit. */
  private static final int MIN_REGION_SIZE = 25;

  private static final int MAX_REGIONS = 32;

  private static final byte NOT_DRAWN = -1;

  private final int n;

  /** Each item's predicted place, or NaN. Tied items share the middle of their places. */
  private final double[] centres;

  /** How much each item's windows are widened on each side, to cover the places of its ties. */
  private final float[] tieRadii;

  private final int windows;
  private final int regions;
  private final byte[] windowOf;
  private final int[][] counts;
  private final double[][] weights;
  private final double[] cumulative;

  /** Creates a model from the scores, and the items in the order of those scores. */
  public ValueModel(double[] scores, int[] predicted) {
    n = scores.length;
    centres = new double[n];
    tieRadii = new float[n];
    Arrays.fill(centres, Double.NaN);
    int scored = (int) Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    for (int from = 0, to = 0; from < scored; from = to) {
      while (to < scored && scores[predicted[to]] == scores[predicted[from]]) {
        to++;
      }
      for (int at = from; at < to; at++) {
        centres[predicted[at]] = (from + to) / 2.0 * n / scored;
        tieRadii[predicted[at]] = (float) ((to - from - 1) / 2.0 * n / scored);
      }
    }
    windows = Bits.length(n) + EXTRA_WINDOWS;
    regions = Math.max(1, Math.min(MAX_REGIONS, n / MIN_REGION_SIZE));
    windowOf = new byte[n];
    Arrays.fill(windowOf, NOT_DRAWN);
    counts = new int[regions][windows];
    weights = new double[regions][windows];
    cumulative = new double[windows];
    learn();
  }

  /** Creates a copy that learns independently of the original. */
  public ValueModel(ValueModel original) {
    n = original.n;
    centres = original.centres.clone();
    tieRadii = original.tieRadii;
    windows = original.windows;
    regions = original.regions;
    windowOf = original.windowOf.clone();
    counts = Arrays.stream(original.counts).map(int[]::clone).toArray(int[][]::new);
    weights = Arrays.stream(original.weights).map(double[]::clone).toArray(double[][]::new);
    cumulative = new double[windows];
  }

  /** An item's predicted place, or NaN. */
  public double centre(int item) {
    return centres[item];
  }

  /** Reverses the prediction, and forgets what was learned. */
  public void reverse() {
    Arrays.setAll(centres, item -> n - centres[item]);
    Arrays.fill(windowOf, NOT_DRAWN);
    Arrays.stream(counts).forEach(region -> Arrays.fill(region, 0));
    learn();
  }

  /** Draws an item's value between two bounds, using a uniform random number from [0, 1). */
  public double draw(int item, double low, double high, double uniform) {
    double centre = centres[item];
    if (Double.isNaN(centre)) {
      return low + uniform * (high - low);
    }
    int region = (int) (centre / n * regions);
    double[] weight = weights[region];
    double tieRadius = tieRadii[item];
    double total = 0;
    double radius = MIN_RADIUS;
    for (int window = 0; window < windows; window++, radius *= 2) {
      double from = max(0, centre - radius - tieRadius);
      double to = min(n, centre + radius + tieRadius);
      total += weight[window] * max(0, min(to, high) - max(from, low)) / (to - from);
      cumulative[window] = total;
    }
    double point = uniform * total;
    int window = 0;
    while (window < windows - 1 && cumulative[window] <= point) {
      window++;
    }
    if (windowOf[item] != NOT_DRAWN) {
      counts[region][windowOf[item]]--;
    }
    counts[region][window]++;
    windowOf[item] = (byte) window;
    radius = MIN_RADIUS * (1L << window) + tieRadius;
    double from = max(low, centre - radius);
    double before = window == 0 ? 0 : cumulative[window - 1];
    return from
        + (min(high, centre + radius) - from) * (point - before) / (cumulative[window] - before);
  }

  /**
   * Mirrors a value within the part of its last drawn window that lies between the bounds, which
   * leaves its probability unchanged. Returns NaN if the value is outside that window.
   */
  public double reflect(int item, double value, double low, double high) {
    double centre = centres[item];
    if (Double.isNaN(centre)) {
      return low + high - value;
    }
    double radius =
        windowOf[item] == NOT_DRAWN ? -1 : MIN_RADIUS * (1L << windowOf[item]) + tieRadii[item];
    return Math.abs(value - centre) > radius
        ? Double.NaN
        : max(low, centre - radius) + min(high, centre + radius) - value;
  }

  // Faster than Math.min and Math.max, which must handle NaN and -0.0.
  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  private static double max(double a, double b) {
    return a > b ? a : b;
  }

  /** Refits the mixture weights to the latest draw of each item. */
  public void learn() {
    double[] pooled = new double[windows];
    double prior = PRIOR_WEIGHT / (windows + (WIDE_PRIOR_FACTOR - 1) * WIDE_WINDOWS);
    double sum = 0;
    for (int window = 0; window < windows; window++) {
      pooled[window] = prior * (window < windows - WIDE_WINDOWS ? 1 : WIDE_PRIOR_FACTOR);
      for (int[] region : counts) {
        pooled[window] += region[window];
      }
      sum += pooled[window];
    }
    for (int region = 0; region < regions; region++) {
      for (int window = 0; window < windows; window++) {
        double local = regions == 1 ? 0 : counts[region][window];
        weights[region][window] = local + POOLED_WEIGHT * pooled[window] / sum;
      }
    }
  }
}

package org.lasort.internal.core.model.values;

import java.util.Arrays;
import org.lasort.internal.core.support.Bits;

/**
 * Gives each item a hidden value between 0 and n, by which it is ranked. The value is drawn evenly
 * from one of several <em>windows</em> around the item's predicted place, each twice as wide as the
 * last, and the widest takes in the whole list. A mixture of those fits any error that falls with
 * the distance. The share of each window is learned from the draws themselves, for each region of
 * the list, which makes the draws a stochastic EM algorithm.
 */
public final class ValueModel {
  /** The narrowest window reaches so far on each side, and so keeps the predicted order. */
  private static final double NARROWEST = 0.25;

  /** In items. */
  private static final double GUESS_WEIGHT = 8;

  /** The first guess gives so many times the share of the others to each of the widest windows. */
  private static final double WIDE_FACTOR = 8;

  private static final int WIDE_WINDOWS = 4;

  /** In items: how far a region follows the whole list. */
  private static final double WHOLE_WEIGHT = 16;

  private static final int LEAST_REGION = 25;
  private static final int MOST_REGIONS = 32;

  private static final byte NOT_DRAWN = -1;

  private final int n;

  /** The middle of the places that an item shares with those of its score; NaN if it has none. */
  private final double[] centres;

  /** How far those places reach beyond its own, on each side. */
  private final float[] slack;

  private final int windows;
  private final int regions;
  private final byte[] windowOf;
  private final int[][] counts;
  private final double[][] shares;
  private final double[] masses;

  /** From the scores, and the items in their order. */
  public ValueModel(double[] scores, int[] predicted) {
    n = scores.length;
    centres = new double[n];
    slack = new float[n];
    Arrays.fill(centres, Double.NaN);
    int known = (int) Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    for (int from = 0, to = 0; from < known; from = to) {
      while (to < known && scores[predicted[to]] == scores[predicted[from]]) {
        to++;
      }
      for (int at = from; at < to; at++) {
        centres[predicted[at]] = (from + to) / 2.0 * n / known;
        slack[predicted[at]] = (float) ((to - from - 1) / 2.0 * n / known);
      }
    }
    windows = Bits.length(n) + 3;
    regions = Math.max(1, Math.min(MOST_REGIONS, n / LEAST_REGION));
    windowOf = new byte[n];
    Arrays.fill(windowOf, NOT_DRAWN);
    counts = new int[regions][windows];
    shares = new double[regions][windows];
    masses = new double[windows];
    learn();
  }

  /** An item's predicted place, or NaN. */
  public double centre(int item) {
    return centres[item];
  }

  /** Takes the predictions backwards from now on. */
  public void reverse() {
    Arrays.setAll(centres, item -> n - centres[item]);
    Arrays.fill(windowOf, NOT_DRAWN);
    Arrays.stream(counts).forEach(region -> Arrays.fill(region, 0));
    learn();
  }

  /** A value for an item that must lie between two others, given a random number below 1. */
  public double draw(int item, double low, double high, double random) {
    double centre = centres[item];
    if (Double.isNaN(centre)) {
      return low + random * (high - low);
    }
    int region = (int) (centre / n * regions);
    double[] share = shares[region];
    double own = slack[item];
    double total = 0;
    double reach = NARROWEST;
    for (int window = 0; window < windows; window++, reach *= 2) {
      double from = max(0, centre - reach - own);
      double to = min(n, centre + reach + own);
      total += share[window] * max(0, min(to, high) - max(from, low)) / (to - from);
      masses[window] = total;
    }
    double point = random * total;
    int window = 0;
    while (window < windows - 1 && masses[window] <= point) {
      window++;
    }
    if (windowOf[item] != NOT_DRAWN) {
      counts[region][windowOf[item]]--;
    }
    counts[region][window]++;
    windowOf[item] = (byte) window;
    reach = NARROWEST * (1L << window) + own;
    double from = max(low, centre - reach);
    double before = window == 0 ? 0 : masses[window - 1];
    return from + (min(high, centre + reach) - from) * (point - before) / (masses[window] - before);
  }

  /**
   * The mirror image of an item's value in what two bounds leave of its window, which is exactly as
   * likely. NaN if the value is not from its last window.
   */
  public double reflect(int item, double value, double low, double high) {
    double centre = centres[item];
    if (Double.isNaN(centre)) {
      return low + high - value;
    }
    double reach =
        windowOf[item] == NOT_DRAWN ? -1 : NARROWEST * (1L << windowOf[item]) + slack[item];
    return Math.abs(value - centre) > reach
        ? Double.NaN
        : max(low, centre - reach) + min(high, centre + reach) - value;
  }

  // Quicker than those of Math, which mind NaN and -0.0.
  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  private static double max(double a, double b) {
    return a > b ? a : b;
  }

  /** Brings the shares of the windows up to date with the latest draw of each item. */
  public void learn() {
    double[] whole = new double[windows];
    double guessed = GUESS_WEIGHT / (windows + (WIDE_FACTOR - 1) * WIDE_WINDOWS);
    double sum = 0;
    for (int window = 0; window < windows; window++) {
      whole[window] = guessed * (window < windows - WIDE_WINDOWS ? 1 : WIDE_FACTOR);
      for (int[] region : counts) {
        whole[window] += region[window];
      }
      sum += whole[window];
    }
    for (int region = 0; region < regions; region++) {
      for (int window = 0; window < windows; window++) {
        double own = regions == 1 ? 0 : counts[region][window];
        shares[region][window] = own + WHOLE_WEIGHT * whole[window] / sum;
      }
    }
  }
}

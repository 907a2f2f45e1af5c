package org.lasort.internal.frugaldirty;

import java.util.Arrays;

/**
 * The distribution over gaps that clean comparisons halve. The posterior takes the judge's errors
 * to be independent, so it is too sure of itself when they are not: when close pairs are confused,
 * or an item's score is off. The forecast mixes it with the uniform distribution and with rings of
 * doubling width around its median, by weights that are learned from where items really land.
 *
 * <p>Those weights move slowly, so the whole mixture is in turn weighed against plain bisection by
 * Bayes' rule, which sees through a useless judge in a few items. Bisection keeps at least 2^-10 of
 * the weight, and that bounds every search.
 */
final class Forecast {
  /**
   * Weights are learned apart for posteriors whose median gap is less likely than each of these.
   */
  private static final double[] SHARPNESS = {0.75, 0.2, 0.01};

  // The parts of the mixture, and the weights that they start from and fade to.
  private static final int POSTERIOR = 0;
  private static final int UNIFORM = 1;
  private static final int FIRST_RING = 2;
  private static final double POSTERIOR_PRIOR = 2;
  private static final double UNIFORM_PRIOR = 0.5;
  private static final double RINGS_PRIOR = 0.5;

  /** In items: enough for some tens of weights, and few enough to follow the growing list. */
  private static final double MEMORY = 256;

  // Limits on the odds for plain bisection, so that either side can win again within a few items.
  private static final double LEAST_DOUBT = 1.0 / 1023;
  private static final double MOST_DOUBT = 32;

  private final Posterior posterior;

  /** Where each ring starts, from the median: ... -3, -1, 0, 1, 2, 4 ... */
  private final int[] ringEdges;

  private final double[] priors;
  private final double[][] weights = new double[SHARPNESS.length + 1][];
  private final int[] seen = new int[weights.length];
  private final double[] doubts = new double[weights.length];
  private int context;

  // The flat pieces of the mixture for the item in hand, not normalised.
  private final int[] starts;
  private final int[] rings;
  private final double[] massesBefore;
  private final double[] densities;
  private final double[] posteriorDensities;
  private double meanDensity;

  // The pieces that hold the first and the last gap still possible.
  private int lowPiece;
  private int highPiece;

  Forecast(Posterior posterior, int n) {
    this.posterior = posterior;
    int octaves = Integer.SIZE - Integer.numberOfLeadingZeros(n);
    ringEdges = new int[2 * octaves + 2];
    for (int k = 0; k <= octaves; k++) {
      ringEdges[octaves + 1 + k] = 1 << k;
      ringEdges[octaves - k] = 1 - (1 << k);
    }
    priors = new double[FIRST_RING + ringEdges.length - 1];
    Arrays.fill(priors, RINGS_PRIOR / ringEdges.length);
    priors[POSTERIOR] = POSTERIOR_PRIOR;
    priors[UNIFORM] = UNIFORM_PRIOR;
    Arrays.setAll(weights, unused -> priors.clone());
    Arrays.fill(doubts, 1);
    int capacity = posterior.capacity() + ringEdges.length;
    starts = new int[capacity];
    rings = new int[capacity];
    massesBefore = new double[capacity];
    densities = new double[capacity];
    posteriorDensities = new double[capacity];
  }

  /** Builds the mixture from the posterior as it stands. */
  void prepare() {
    int median = posterior.quantile(0.5);
    context = 0;
    while (context < SHARPNESS.length && posterior.cursorDensity() < SHARPNESS[context]) {
      context++;
    }
    int gaps = posterior.gaps();
    double uniform = uniformDensity();
    Segment segment = posterior.first();
    int ring = 0;
    int piece = 0;
    double posteriorWeight = weights[context][POSTERIOR];
    double mass = 0;
    for (int start = 0; start < gaps; start = starts[++piece]) {
      while (median + ringEdges[ring + 1] <= start) {
        ring++;
      }
      if (segment.end == start) {
        segment = segment.upper;
      }
      int end = Math.min(segment.end, median + ringEdges[ring + 1]);
      starts[piece + 1] = end;
      rings[piece] = ring;
      posteriorDensities[piece] = posteriorWeight * posterior.density(segment);
      densities[piece] = posteriorDensities[piece] + uniform + ringDensity(ring);
      mass += densities[piece] * (end - start);
      massesBefore[piece + 1] = mass;
    }
    meanDensity = mass / gaps;
    lowPiece = 0;
    highPiece = piece - 1;
  }

  private double uniformDensity() {
    return weights[context][UNIFORM] / posterior.gaps();
  }

  private double ringDensity(int ring) {
    return weights[context][FIRST_RING + ring] / (ringEdges[ring + 1] - ringEdges[ring]);
  }

  /** The cut that best halves the gaps {@code low..high}. That range may only shrink. */
  int halve(int low, int high) {
    narrow(low, high);
    if (lowPiece == highPiece) {
      return (low + high + 1) >>> 1;
    }
    double half = (massBefore(low, lowPiece) + massBefore(high + 1, highPiece)) / 2;
    int piece = lowPiece;
    while (piece < highPiece && massBefore(starts[piece + 1], piece + 1) <= half) {
      piece++;
    }
    double rest = half - massBefore(starts[piece], piece);
    int cut = starts[piece] + (int) (rest / (densities[piece] + flatDensity()) + 0.5);
    return Math.max(low + 1, Math.min(high, cut));
  }

  private void narrow(int low, int high) {
    while (starts[lowPiece + 1] <= low) {
      lowPiece++;
    }
    while (starts[highPiece] > high) {
      highPiece--;
    }
  }

  private double massBefore(int gap, int piece) {
    return massesBefore[piece] + densities[piece] * (gap - starts[piece]) + flatDensity() * gap;
  }

  /** What plain bisection adds to the mass of each gap. */
  private double flatDensity() {
    return doubts[context] * meanDensity;
  }

  /** Credits each part with its share of the true gap's chance: one step of online EM. */
  void learn(int gap) {
    narrow(gap, gap);
    double[] row = weights[context];
    double density = densities[lowPiece];
    doubts[context] =
        Math.max(LEAST_DOUBT, Math.min(MOST_DOUBT, doubts[context] * meanDensity / density));
    row[POSTERIOR] += posteriorDensities[lowPiece] / density;
    row[UNIFORM] += uniformDensity() / density;
    row[FIRST_RING + rings[lowPiece]] += ringDensity(rings[lowPiece]) / density;
    // The first items were seen through a poor model, so memory starts short.
    double fading = 1 / Math.min(MEMORY, 8 + ++seen[context] / 4.0);
    for (int part = 0; part < row.length; part++) {
      row[part] += (priors[part] - row[part]) * fading;
    }
  }
}

package org.lasort.internal.core.model.dirty;

import java.util.Arrays;
import org.lasort.internal.core.support.Bits;

/**
 * Turns a {@link Posterior} into the distribution that clean comparisons halve. The posterior takes
 * the predictor's errors to be independent, so it is too sure of itself when they are not: when
 * close pairs are confused, or an item's score is off. This model mixes it with the uniform
 * distribution and with <em>rings</em> of doubling width around its median, by weights that are
 * learned from where items really land.
 *
 * <p>Those weights move slowly, so the whole mixture is in turn weighed against plain bisection by
 * Bayes' rule, which sees through a useless predictor in a few items. Bisection keeps at least
 * 2^-10 of the weight, and that bounds every search.
 */
public final class GapModel {
  /**
   * A sharp posterior deserves other weights than a vague one. These chances of the median gap part
   * the contexts: nearly sure, one of a few gaps, one of some tens, and vaguer.
   */
  private static final double[] SHARPNESS = {0.75, 0.2, 0.01};

  // The parts of the mixture.
  private static final int POSTERIOR = 0;
  private static final int UNIFORM = 1;
  private static final int FIRST_RING = 2;

  // The weights that they start from and fade to, in items: the posterior is mostly believed.
  private static final double POSTERIOR_PRIOR = 2;
  private static final double UNIFORM_PRIOR = 0.5;
  private static final double RINGS_PRIOR = 0.5;

  /** In items. The first were seen through a poor model, so memory starts this short. */
  private static final double SHORTEST_MEMORY = 8;

  /** It then reaches back over one in this many of the items so far. */
  private static final double MEMORY_SHARE = 4;

  /** Enough for some tens of weights, and few enough to follow the growing list. */
  private static final double LONGEST_MEMORY = 256;

  // Limits on the odds for plain bisection, so that either side can win again within a few items.
  private static final double LEAST_ODDS = 1.0 / 1023;
  private static final double MOST_ODDS = 32;

  /** Where each ring starts, from the median: ... -3, -1, 0, 1, 2, 4 ... */
  private final int[] ringEdges;

  private final double[] priors;

  // By context.
  private final double[][] weights = new double[SHARPNESS.length + 1][];
  private final double[] bisectionOdds = new double[weights.length];
  private final int[] seen = new int[weights.length];

  /** A model for a sort of so many items. */
  public GapModel(int items) {
    int octaves = Bits.length(items);
    assert octaves < Integer.SIZE - 1 : "the rings' edges would overflow";
    ringEdges = new int[2 * octaves + 2];
    for (int k = 0; k <= octaves; k++) {
      ringEdges[octaves + 1 + k] = 1 << k;
      ringEdges[octaves - k] = 1 - (1 << k);
    }
    priors = new double[FIRST_RING + ringEdges.length - 1];
    Arrays.fill(priors, RINGS_PRIOR / ringEdges.length);
    priors[POSTERIOR] = POSTERIOR_PRIOR;
    priors[UNIFORM] = UNIFORM_PRIOR;
    Arrays.setAll(weights, context -> priors.clone());
    Arrays.fill(bisectionOdds, 1);
  }

  /** Where an item is likely to land, given its posterior as it stands. */
  public GapDistribution predict(Posterior posterior) {
    int median = posterior.quantile(0.5);
    int context = 0;
    while (context < SHARPNESS.length && posterior.cursorDensity() < SHARPNESS[context]) {
      context++;
    }
    double[] weight = weights[context];
    int gaps = posterior.gaps();
    double uniform = weight[UNIFORM] / gaps;
    // The mixture is flat between any two edges of a ring or a segment.
    int[] starts = new int[posterior.segments() + ringEdges.length];
    double[] massesBefore = new double[starts.length];
    Segment segment = posterior.first();
    int ring = ringAt(-median);
    int pieces = 0;
    for (int start = 0; start < gaps; start = starts[++pieces]) {
      ring += median + ringEdges[ring + 1] == start ? 1 : 0;
      segment = segment.end == start ? segment.upper : segment;
      int end = Math.min(segment.end, median + ringEdges[ring + 1]);
      double density =
          weight[POSTERIOR] * posterior.density(segment) + uniform + ringDensity(weight, ring);
      starts[pieces + 1] = end;
      massesBefore[pieces + 1] = massesBefore[pieces] + density * (end - start);
    }
    return new GapDistribution(
        starts, massesBefore, pieces, bisectionOdds[context], context, median);
  }

  /**
   * Credits each part with its share of the true gap's chance: one step of online EM. The shares
   * are exact if nothing was learned since the prediction, and otherwise near enough, as the
   * weights move slowly.
   */
  public void learn(GapDistribution predicted, int gap) {
    int context = predicted.context;
    double[] weight = weights[context];
    double density = predicted.mixtureDensity(gap);
    double odds = bisectionOdds[context] * predicted.meanDensity() / density;
    bisectionOdds[context] = Math.max(LEAST_ODDS, Math.min(MOST_ODDS, odds));
    int ring = ringAt(gap - predicted.centre);
    double uniformShare = weight[UNIFORM] / predicted.gaps() / density;
    double ringShare = ringDensity(weight, ring) / density;
    weight[POSTERIOR] += Math.max(0, 1 - uniformShare - ringShare);
    weight[UNIFORM] += uniformShare;
    weight[FIRST_RING + ring] += ringShare;
    double forgotten =
        1 / Math.min(LONGEST_MEMORY, SHORTEST_MEMORY + ++seen[context] / MEMORY_SHARE);
    for (int part = 0; part < weight.length; part++) {
      weight[part] += (priors[part] - weight[part]) * forgotten;
    }
  }

  private int ringAt(int offset) {
    int middle = ringEdges.length / 2 - 1;
    return offset < 0 ? middle - Bits.length(-offset) : middle + Bits.length(offset);
  }

  private double ringDensity(double[] weight, int ring) {
    return weight[FIRST_RING + ring] / (ringEdges[ring + 1] - ringEdges[ring]);
  }
}

package org.lasort.internal.generators.judges;

import java.util.Arrays;
import org.lasort.IndexComparator;
import org.lasort.PredictedPositions;
import org.lasort.internal.generators.workloads.PairNoise;

/**
 * A judge that errs as a language model does: mostly on close pairs, the same way each time, and in
 * favour of the item that it is shown first. Each item's value is the normal score of its true
 * place, and the judge compares the values after adding noise that is fixed by a seed.
 *
 * <p>Equal items share the value of their middle place. So they tie at noise 0, and at any other
 * noise the judge picks one of them, as a model that must answer with one letter does.
 */
public final class SimulatedJudge implements IndexComparator {
  // The squares of the two weights add up to 1. With these three values and noise 0.55, the judge
  // is wrong on 13% of all pairs, and changes its mind with the order on 18%, near the 21% that
  // IReranker reports for Flan-T5-XL.
  private static final double PAIR_WEIGHT = 0.6;
  private static final double ORDER_WEIGHT = 0.8;
  private static final double FIRST_ITEM_BIAS = 0.5;

  // Abramowitz and Stegun's formula 26.2.23 for the normal quantile, whose error is under 0.00045.
  private static final double[] NUMERATOR = {2.515517, 0.802853, 0.010328};
  private static final double[] DENOMINATOR = {1, 1.432788, 0.189269, 0.001308};

  private final int[] places;
  private final double[] values;
  private final double noise;
  private final long seed;

  /** Creates a judge of items with these true ranks. At noise 0 it never errs. */
  public SimulatedJudge(int[] ranks, double noise, long seed) {
    this.noise = noise;
    this.seed = seed;
    places = PredictedPositions.ofScores(Arrays.stream(ranks).asDoubleStream().toArray());
    int[] equal = new int[ranks.length];
    Arrays.stream(places).forEach(place -> equal[place]++);
    values =
        Arrays.stream(places)
            .mapToDouble(place -> quantile((place + equal[place] / 2.0) / ranks.length))
            .toArray();
  }

  @Override
  public int compare(int first, int second) {
    if (noise == 0) {
      return Integer.compare(places[first], places[second]);
    }
    // Seed draws for the pair, and seed + 1 and seed - 1 draw for its two orders.
    int direction = Integer.compare(second, first);
    double error =
        PAIR_WEIGHT * direction * normal(seed, first, second)
            + ORDER_WEIGHT * normal(seed + direction, first, second)
            - FIRST_ITEM_BIAS;
    return values[first] - values[second] + noise * error < 0 ? -1 : 1;
  }

  private static double normal(long seed, int i, int j) {
    return quantile((PairNoise.draw(seed, i, j) + 0.5) / 0x1p32);
  }

  private static double quantile(double probability) {
    double t = Math.sqrt(-2 * StrictMath.log(Math.min(probability, 1 - probability)));
    return Math.signum(probability - 0.5)
        * (t - polynomial(NUMERATOR, t) / polynomial(DENOMINATOR, t));
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = sum * x + coefficients[power];
    }
    return sum;
  }
}

package org.lasort.internal.core.noisy;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the answers so far say of the items and of the judge.
 *
 * @param order all items, the earliest first
 * @param bestPlaces for each item, the start of a 90% interval for its place
 * @param worstPlaces for each item, the end of that interval
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and copied before it is handed out.
public record Estimate(
    int[] order,
    int[] bestPlaces,
    int[] worstPlaces,
    double errorRate,
    double errorRateOnRandomPairs) {

  /** The normal quantile for a 90% interval. */
  private static final double Z_90 = 1.645;

  /** The expected number of items below a value is tabulated from minus this to plus this. */
  private static final double RANGE = 6;

  private static final int STEPS = 600;

  /** For a judge that errs. */
  static Estimate of(Beliefs beliefs, AnswerLog log) {
    double wrong =
        IntStream.range(0, log.size())
            .filter(answer -> log.sign(answer) != 0)
            .mapToDouble(
                answer -> {
                  double chanceOfFirst =
                      beliefs.chanceOfOrder(log.first(answer), log.second(answer));
                  return log.sign(answer) < 0 ? 1 - chanceOfFirst : chanceOfFirst;
                })
            .sum();
    return withIntervals(
        beliefs, beliefs.order(), wrong / log.size(), beliefs.judge().errorRateOnRandomPairs());
  }

  /** For a judge whose answers all agree with an order, and prove its first places. */
  static Estimate ofConsistent(Beliefs beliefs, int[] order, int proved) {
    Estimate estimate = withIntervals(beliefs, order, 0, 0);
    for (int place = 0; place < order.length; place++) {
      int item = order[place];
      estimate.bestPlaces[item] =
          place < proved ? place : Math.max(proved, estimate.bestPlaces[item]);
      estimate.worstPlaces[item] = place < proved ? place : estimate.worstPlaces[item];
    }
    return estimate;
  }

  private static Estimate withIntervals(
      Beliefs beliefs, int[] order, double errorRate, double onRandomPairs) {
    int n = order.length;
    double[] itemsBelow = new double[STEPS + 2];
    Arrays.setAll(itemsBelow, step -> beliefs.itemsBelow(2 * RANGE * step / STEPS - RANGE));
    int[] best = new int[n];
    int[] worst = new int[n];
    for (int place = 0; place < n; place++) {
      int item = order[place];
      double margin = Z_90 * Math.sqrt(beliefs.variance(item));
      // The table also counts the item itself, with a chance of 5% and of 95%.
      double low = interpolate(itemsBelow, beliefs.mean(item) - margin) - Normal.cdf(-Z_90);
      double high = interpolate(itemsBelow, beliefs.mean(item) + margin) - Normal.cdf(Z_90);
      best[item] = (int) Math.min(place, Math.max(0, Math.round(low)));
      worst[item] = (int) Math.max(place, Math.min(n - 1, Math.round(high)));
    }
    return new Estimate(order, best, worst, errorRate, onRandomPairs);
  }

  private static double interpolate(double[] table, double value) {
    double position = Math.max(0, Math.min(STEPS, (value + RANGE) / (2 * RANGE) * STEPS));
    int step = (int) position;
    return table[step] + (position - step) * (table[step + 1] - table[step]);
  }
}

package org.lasort.internal.core.model.multi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Several predictions on one scale: each as a place in the whole list, NaN where there is none. Of
 * a score only the order is used. A column that runs against the others is turned round.
 */
public final class CommonScale {
  private final double[][] places;
  private final int n;

  /** From at least one score for each item. */
  public CommonScale(List<double[]> scores) {
    n = scores.get(0).length;
    double[] evenly = new double[n];
    Arrays.setAll(evenly, item -> item);
    places = scores.stream().map(each -> spreadLike(each, evenly)).toArray(double[][]::new);
    turnToAgree();
    // A column that lacks many of the last items, say, must not stretch its own over the list.
    int[] consensus =
        PredictedOrder.ofScores(Combination.equal(count()).scores(this), Tasks.SEQUENTIAL);
    for (int column = 0; column < places.length; column++) {
      double[] own = places[column];
      double[] taken =
          IntStream.range(0, n)
              .filter(place -> !Double.isNaN(own[consensus[place]]))
              .asDoubleStream()
              .toArray();
      places[column] = taken.length == n ? own : spreadLike(own, taken);
    }
  }

  /** Gives the items with a score some rising values, in its order. Ties get their mean. */
  private static double[] spreadLike(double[] scores, double[] values) {
    int[] order = PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL);
    int known = (int) Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    double[] spread = new double[scores.length];
    Arrays.fill(spread, Double.NaN);
    for (int from = 0, to = 0; from < known; from = to) {
      double sum = 0;
      for (; to < known && scores[order[to]] == scores[order[from]]; to++) {
        sum += values[(int) ((2L * to + 1) * values.length / (2L * known))];
      }
      for (int at = from; at < to; at++) {
        spread[order[at]] = sum / (to - from);
      }
    }
    return spread;
  }

  /** Each column is turned to agree with the sum of those before it. */
  private void turnToAgree() {
    double middle = (n - 1) / 2.0;
    double[] sum = new double[n];
    for (double[] column : places) {
      double agreement = 0;
      for (int item = 0; item < n; item++) {
        agreement += Double.isNaN(column[item]) ? 0 : sum[item] * (column[item] - middle);
      }
      for (int item = 0; item < n; item++) {
        column[item] = agreement < 0 ? 2 * middle - column[item] : column[item];
        sum[item] += Double.isNaN(column[item]) ? 0 : column[item] - middle;
      }
    }
  }

  /** The number of columns. */
  public int count() {
    return places.length;
  }

  int items() {
    return n;
  }

  double place(int column, int item) {
    return places[column][item];
  }
}

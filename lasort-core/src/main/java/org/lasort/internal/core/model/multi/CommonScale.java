package org.lasort.internal.core.model.multi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Converts several columns of scores to one scale: places in the whole list, or NaN for a missing
 * score. Only the order of the scores is used. A column that runs against the others is reversed.
 */
public final class CommonScale {
  private final double[][] places;
  private final int n;

  /** Takes at least one column, each with an entry for every item. */
  public CommonScale(List<double[]> scores) {
    n = scores.get(0).length;
    double[] identity = new double[n];
    Arrays.setAll(identity, item -> item);
    places = scores.stream().map(each -> matchQuantiles(each, identity)).toArray(double[][]::new);
    alignDirections();
    // A column with missing scores gets only the places that its items have in the consensus order.
    // Otherwise one that lacks the last items, say, would be stretched over the whole list.
    int[] consensus =
        PredictedOrder.ofScores(Combination.equal(count()).scores(this), Tasks.SEQUENTIAL);
    for (int column = 0; column < places.length; column++) {
      double[] columnPlaces = places[column];
      double[] occupied =
          IntStream.range(0, n)
              .filter(place -> !Double.isNaN(columnPlaces[consensus[place]]))
              .asDoubleStream()
              .toArray();
      places[column] = occupied.length == n ? columnPlaces : matchQuantiles(columnPlaces, occupied);
    }
  }

  /** Maps each score to the same quantile of ascending {@code values}. Ties get their mean. */
  private static double[] matchQuantiles(double[] scores, double[] values) {
    int[] order = PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL);
    int scored = (int) Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    double[] matched = new double[scores.length];
    Arrays.fill(matched, Double.NaN);
    for (int from = 0, to = 0; from < scored; from = to) {
      double sum = 0;
      for (; to < scored && scores[order[to]] == scores[order[from]]; to++) {
        sum += values[(int) ((2L * to + 1) * values.length / (2L * scored))];
      }
      for (int at = from; at < to; at++) {
        matched[order[at]] = sum / (to - from);
      }
    }
    return matched;
  }

  /** Reverses each column that is negatively correlated with the sum of those before it. */
  private void alignDirections() {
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

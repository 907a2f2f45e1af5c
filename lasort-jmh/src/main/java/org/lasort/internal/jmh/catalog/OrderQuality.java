package org.lasort.internal.jmh.catalog;

import java.util.Arrays;
import org.lasort.PredictedPositions;
import org.lasort.PredictionError;
import org.lasort.internal.report.results.RankingQuality;

/** Grades an order that may be wrong. Any order of equal items is right. */
public final class OrderQuality {
  private OrderQuality() {}

  /**
   * Grades an order of all items, of which the first k are wanted.
   *
   * @throws MeasurementException if the order does not have each item once
   */
  public static RankingQuality of(int[] ranks, int[] order, int k) {
    int n = ranks.length;
    OrderCheck.checkPermutation(n, order);
    // An item's true place is the number of lesser items, so equal items share it.
    int[] truePlaces = PredictedPositions.ofScores(Arrays.stream(ranks).asDoubleStream().toArray());
    int[] equal = new int[n];
    int[] places = new int[n];
    long unequalPairs = 0;
    for (int place = 0; place < n; place++) {
      places[order[place]] = place;
      unequalPairs += truePlaces[order[place]];
    }
    // Items that tie across the cut count as found until their places in the top k are used up.
    int found = 0;
    for (int place = 0; place < k; place++) {
      int truePlace = truePlaces[order[place]];
      found += truePlace + equal[truePlace]++ < k ? 1 : 0;
    }
    long wrong = Arrays.stream(PredictionError.left(places, truePlaces)).asLongStream().sum();
    return new RankingQuality((double) found / k, (double) wrong / Math.max(1, unequalPairs));
  }
}

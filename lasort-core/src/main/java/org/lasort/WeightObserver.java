package org.lasort;

/** Watches how a {@link MultiPredictorSorter} shifts its trust among the predictors. */
@FunctionalInterface
public interface WeightObserver {
  /**
   * Called after each item.
   *
   * @param placed how many items have been placed, from 1
   * @param shares each predictor's share of the weight, in the order given; the observer may keep
   *     the array
   */
  void placed(int placed, double[] shares);
}

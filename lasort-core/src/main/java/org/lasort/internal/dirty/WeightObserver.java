package org.lasort.internal.dirty;

/** Watches how {@link HedgeSort} shifts its trust among the predictors. */
@FunctionalInterface
public interface WeightObserver {
  /**
   * Called after each item.
   *
   * @param placed how many items have been placed, from 1
   * @param shares each predictor's chance to guide the next item; the observer may keep the array
   */
  void placed(int placed, double[] shares);
}

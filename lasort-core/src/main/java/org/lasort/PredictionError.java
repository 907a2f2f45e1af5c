package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.lasort.internal.core.paper.ErrorMeasures;
import org.lasort.internal.core.support.Arguments;

/**
 * How wrong a prediction was, item by item, in the measures of Bai and Coester, <i>Sorting with
 * Predictions</i> (NeurIPS 2023). Each of the paper's sorters needs at most a constant times the
 * {@link #logSum(int[]) logSum} of one of these measures in clean comparisons.
 *
 * <p>True positions may be any {@code int}s: a lower number is a lesser item, and equal numbers are
 * equal items. The order among equal items never counts as an error. The positional measures take
 * O(n log n) time, and no method changes its arguments.
 */
public final class PredictionError {
  private static final double LN_2 = Math.log(2);

  private PredictionError() {}

  /**
   * The distance from each item's predicted place to its place in the sorted order, both counted
   * from 0. If several items are equal, the nearest of their places counts.
   *
   * <p>If every prediction lies in {@code 0..n-1}, they are taken as places, as in the paper.
   * Otherwise only their order can have meaning, and each is replaced by its rank among them; equal
   * predictions get the middle of their ranks, rounded down. The bound of {@link
   * PositionalSorters#displacement()} holds in both cases.
   *
   * @param predictedPositions one prediction for each item
   * @param truePositions the true position of each item
   * @return the displacement error of each item
   * @throws IllegalArgumentException if the lengths differ
   */
  public static int[] displacement(int[] predictedPositions, int[] truePositions) {
    checkPositions(predictedPositions, truePositions);
    return ErrorMeasures.displacement(predictedPositions, truePositions);
  }

  /**
   * For each item, the number of greater items whose prediction is less than or equal to its own.
   *
   * @param predictedPositions one prediction for each item
   * @param truePositions the true position of each item
   * @return the left error of each item
   * @throws IllegalArgumentException if the lengths differ
   */
  public static int[] left(int[] predictedPositions, int[] truePositions) {
    checkPositions(predictedPositions, truePositions);
    return ErrorMeasures.left(predictedPositions, truePositions);
  }

  /**
   * For each item, the number of lesser items whose prediction is greater than or equal to its own.
   *
   * @param predictedPositions one prediction for each item
   * @param truePositions the true position of each item
   * @return the right error of each item
   * @throws IllegalArgumentException if the lengths differ
   */
  public static int[] right(int[] predictedPositions, int[] truePositions) {
    checkPositions(predictedPositions, truePositions);
    return ErrorMeasures.right(predictedPositions, truePositions);
  }

  /**
   * For each item, the number of unequal items against which the dirty comparator gives the wrong
   * answer, or 0 for "cannot tell". Each of the n(n - 1)/2 pairs is asked once, lower index first.
   *
   * @param n the number of items
   * @param dirty the prediction
   * @param clean the true order
   * @return the dirty error of each item
   * @throws IllegalArgumentException if n is negative
   */
  public static int[] dirty(int n, IndexComparator dirty, IndexComparator clean) {
    Arguments.checkComparators(n, dirty, clean);
    return ErrorMeasures.dirty(n, dirty, clean);
  }

  /**
   * An unbiased estimate of {@link #dirty}, from a sample of each item's pairs. It is exact if the
   * samples would outnumber the pairs. Errors well below n / samplesPerItem mostly come out as 0,
   * so the {@link #logSum(double[]) logSum} of the estimates tends to be too low.
   *
   * @param n the number of items
   * @param dirty the prediction
   * @param clean the true order
   * @param samplesPerItem how many random partners to try for each item
   * @param seed chooses the partners
   * @return the estimated dirty error of each item
   * @throws IllegalArgumentException if n is negative, or {@code samplesPerItem} is less than 1
   */
  public static double[] estimateDirty(
      int n, IndexComparator dirty, IndexComparator clean, int samplesPerItem, long seed) {
    Arguments.checkComparators(n, dirty, clean);
    if (samplesPerItem < 1) {
      throw new IllegalArgumentException("samplesPerItem must be at least 1: " + samplesPerItem);
    }
    return ErrorMeasures.estimateDirty(n, dirty, clean, samplesPerItem, seed);
  }

  /**
   * The sum of log2(error + 2), in which the paper states its bounds. It is n if nothing is wrong.
   *
   * @param errors one error for each item
   * @return the sum
   * @throws IllegalArgumentException if an error is negative
   */
  public static double logSum(int[] errors) {
    return logSum(Arrays.stream(requireNonNull(errors, "errors")).asDoubleStream().toArray());
  }

  /**
   * The sum of log2(error + 2) over estimated errors.
   *
   * @param errors one error for each item
   * @return the sum
   * @throws IllegalArgumentException if an error is negative or NaN
   */
  public static double logSum(double[] errors) {
    double sum = 0;
    for (double error : requireNonNull(errors, "errors")) {
      if (error < 0 || Double.isNaN(error)) {
        throw new IllegalArgumentException("errors must be 0 or more, but one is " + error);
      }
      sum += Math.log(error + 2) / LN_2;
    }
    return sum;
  }

  private static void checkPositions(int[] predictedPositions, int[] truePositions) {
    Arguments.checkLength(
        requireNonNull(truePositions, "truePositions").length, predictedPositions);
  }
}

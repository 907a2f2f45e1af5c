package org.lasort.internal.frugal;

import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.order.Arguments;

/**
 * Insertion in predicted order that learns how the predictions err while it sorts.
 *
 * <p>A search is a code for the place where an item lands, so it is shortest when each question
 * halves the probability that is left. The {@link ErrorModel} supplies the probabilities, the
 * {@link Search} asks the questions, and the {@link RankedList} holds one item for each distinct
 * key. {@link Streaks} says when a whole run is better placed at once.
 *
 * <p>The constants of these parts were chosen by the mean count over the built-in workloads and the
 * other kinds of error in the tests. The counts use only exactly specified arithmetic, so they are
 * the same on every JVM.
 *
 * <p>Correct predictions cost n - 1 comparisons. Whatever the predictions and the answers, the
 * {@link Budget} holds the total to (n + 1) ceil(log2 n) + 3, and to O(n log k) for k distinct
 * keys. This sorter is not in the paper, and its theorems on the sum of log errors are not claimed
 * for it.
 */
public final class FrugalSort implements PositionalSorter {
  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    Arguments.checkPositional(predictedPositions, clean);
    return predictedPositions.length == 0
        ? new int[0]
        : new Insertion(predictedPositions, clean).sort();
  }
}

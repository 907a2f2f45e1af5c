package org.lasort.internal.frugal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.order.Arguments;
import org.lasort.internal.order.Items;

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
    return order(predictedPositions, clean, item -> false);
  }

  @Override
  public <T extends @Nullable Object> void sort(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arguments.checkLength(requireNonNull(items, "items").length, predictedPositions);
    IndexComparator byIndex = Items.byIndex(items, requireNonNull(clean, "clean"));
    // Java has no prefetch. A type test reads an object's header and runs none of its code.
    Items.rearrange(
        items, order(predictedPositions, byIndex, item -> items[item] instanceof String));
  }

  private static int[] order(int[] predictedPositions, IndexComparator clean, IntPredicate touch) {
    return predictedPositions.length == 0
        ? new int[0]
        : new Insertion(predictedPositions, clean, touch).sort();
  }
}

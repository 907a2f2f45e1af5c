package org.lasort.internal.baselines;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * A baseline that hands the caller's own array to the JDK, with no index wrapper. As in the JDK, a
 * comparator that throws may leave the array in any state.
 */
public enum JdkSorter implements PositionalSorter {
  /**
   * {@code Arrays.sort} after ordering by prediction, with the same counting or radix sort as the
   * fast sorter. Not stable: equal items keep their predicted order.
   */
  TIMSORT,

  /** {@code Arrays.sort}, with the predictions ignored. Stable. */
  UNAIDED,

  /**
   * {@code Arrays.parallelSort}, with the predictions ignored. Stable. The JDK divides the work by
   * the size of the common pool, so its comparisons depend on the number of cores.
   */
  PARALLEL;

  /** Boxes the indices, so that the comparisons counted are those of the code that is timed. */
  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    return Items.orderBySorting(this, predictedPositions, clean);
  }

  @Override
  public <T extends @Nullable Object> void sort(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arguments.checkPositional(items, predictedPositions, clean);
    if (this == TIMSORT) {
      PredictedOrder.arrange(items, predictedPositions);
    }
    if (this == PARALLEL) {
      Arrays.parallelSort(items, clean);
    } else {
      Arrays.sort(items, clean);
    }
  }
}

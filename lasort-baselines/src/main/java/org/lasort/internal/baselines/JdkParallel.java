package org.lasort.internal.baselines;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * {@code Arrays.parallelSort}, with the predictions ignored. Stable. The JDK cuts the work by the
 * size of the common pool, so its comparisons depend on the number of cores.
 */
public final class JdkParallel extends JdkSorter {
  @Override
  <T extends @Nullable Object> void sortArray(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arrays.parallelSort(items, clean);
  }
}

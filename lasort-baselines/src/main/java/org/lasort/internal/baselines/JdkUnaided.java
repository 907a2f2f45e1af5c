package org.lasort.internal.baselines;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** {@code Arrays.sort}, with the predictions ignored. Stable. */
public final class JdkUnaided extends JdkSorter {
  @Override
  <T extends @Nullable Object> void sortArray(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arrays.sort(items, clean);
  }
}

package org.lasort.internal.core.fast;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.Arrangement;
import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.Tasks;

/** Aims at the least time for a cheap comparator: runs {@link HybridSort} and reads no clock. */
public final class FastSort implements PositionalSorter {
  private final Tasks tasks;

  /** With {@link Tasks#PARALLEL} it makes the same comparisons, shared among threads. */
  public FastSort(Tasks tasks) {
    this.tasks = tasks;
  }

  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    return Items.orderBySorting(this, predictedPositions, clean);
  }

  @Override
  public <T extends @Nullable Object> void sort(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arguments.checkPositional(items, predictedPositions, clean);
    Arrangement predicted = Arrangement.of(items, predictedPositions, tasks);
    HybridSort.sort(items, predicted, clean, ComparisonCost.MIN, tasks);
  }

  @Override
  public <T extends @Nullable Object> void sortByScore(
      T[] items, ToDoubleFunction<? super T> score, Comparator<? super T> clean) {
    Arguments.checkScored(items, score, clean);
    Arrangement predicted = Arrangement.byScore(items, Items.scores(items, score), tasks);
    HybridSort.sort(items, predicted, clean, ComparisonCost.MIN, tasks);
  }
}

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

/** The least time for a cheap comparator: the {@link Kernel}, with no clock. */
public final class FastSort implements PositionalSorter {
  private final Tasks tasks;

  /** With {@link Tasks#PARALLEL} it makes the very same comparisons, shared among threads. */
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
    Kernel.sort(
        items,
        Arrangement.of(items, predictedPositions, tasks),
        clean,
        ComparisonCost.LEAST,
        tasks);
  }

  @Override
  public <T extends @Nullable Object> void sortByScore(
      T[] items, ToDoubleFunction<? super T> score, Comparator<? super T> clean) {
    Arguments.checkScored(items, score, clean);
    Arrangement start = Arrangement.byScore(items, Items.scores(items, score), tasks);
    Kernel.sort(items, start, clean, ComparisonCost.LEAST, tasks);
  }
}

package org.lasort.internal.fast;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.order.Arguments;
import org.lasort.internal.order.Items;
import org.lasort.internal.order.PredictedOrder;
import org.lasort.internal.order.Tasks;

/** The entry points of both fast sorters, each by its shortest way to the {@link Kernel}. */
abstract class KernelSorter implements PositionalSorter {
  private final Tasks tasks;

  KernelSorter(Tasks tasks) {
    this.tasks = tasks;
  }

  @Override
  public final int[] order(int[] predictedPositions, IndexComparator clean) {
    Arguments.checkPositional(predictedPositions, clean);
    return Kernel.sort(PredictedOrder.of(predictedPositions, tasks), clean, tasks);
  }

  @Override
  public final <T extends @Nullable Object> void sort(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arguments.checkLength(requireNonNull(items, "items").length, predictedPositions);
    requireNonNull(clean, "clean");
    Items.rearrange(items, order(predictedPositions, Items.byIndex(items, clean)), tasks);
  }
}

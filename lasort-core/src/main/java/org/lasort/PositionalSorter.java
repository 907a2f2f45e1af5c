package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.order.Arguments;
import org.lasort.internal.order.Items;
import org.lasort.internal.order.PredictedOrder;

/**
 * Sorts exactly, helped by a predicted position for each item. A position is any {@code int}; only
 * the order of the predictions has meaning. {@link PositionalSorters} has the implementations.
 */
@FunctionalInterface
@SuppressWarnings("exports") // Users need not have JSpecify on their module path.
public interface PositionalSorter {
  /**
   * Finds the clean order of the items {@code 0..n-1}.
   *
   * @param predictedPositions one prediction for each item; not changed
   * @param clean the true order
   * @return the indices, least item first
   */
  int[] order(int[] predictedPositions, IndexComparator clean);

  /**
   * Sorts an array in place.
   *
   * @param <T> the type of the items
   * @param items the items; as they were if the comparator throws
   * @param predictedPositions one prediction for each item; not changed
   * @param clean the true order
   */
  default <T extends @Nullable Object> void sort(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arguments.checkLength(requireNonNull(items, "items").length, predictedPositions);
    requireNonNull(clean, "clean");
    Items.rearrange(items, order(predictedPositions, Items.byIndex(items, clean)));
  }

  /**
   * Sorts a list in place.
   *
   * @param <T> the type of the items
   * @param items the items; as they were if the comparator throws
   * @param predictedPositions one prediction for each item; not changed
   * @param clean the true order
   */
  default <T extends @Nullable Object> void sort(
      List<T> items, int[] predictedPositions, Comparator<? super T> clean) {
    T[] array = Items.snapshot(requireNonNull(items, "items"));
    sort(array, predictedPositions, clean);
    Items.writeBack(array, items);
  }

  /**
   * Sorts a list in place, predicting that a lower score means an earlier item.
   *
   * @param <T> the type of the items
   * @param items the items; as they were if the score or the comparator throws
   * @param score asked once for each item; NaN means that the item has no prediction
   * @param clean the true order
   */
  default <T extends @Nullable Object> void sortByScore(
      List<T> items, ToDoubleFunction<? super T> score, Comparator<? super T> clean) {
    requireNonNull(score, "score");
    requireNonNull(clean, "clean");
    T[] array = Items.snapshot(requireNonNull(items, "items"));
    sort(array, PredictedOrder.positionsOf(Items.scores(array, score)), clean);
    Items.writeBack(array, items);
  }

  /**
   * Sorts a list in place, with its present order as the prediction.
   *
   * @param <T> the type of the items
   * @param items the items; as they were if the comparator throws
   * @param clean the true order
   */
  default <T extends @Nullable Object> void resort(List<T> items, Comparator<? super T> clean) {
    sort(items, PredictedOrder.identity(requireNonNull(items, "items").size()), clean);
  }
}

package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.Lists;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * Sorts exactly, helped by several dirty comparators, or scores, whose quality is not known. See
 * {@link DirtySorters#frugalMulti(long)}.
 */
@FunctionalInterface
@SuppressWarnings("exports") // Users need not have JSpecify on their module path.
public interface MultiPredictorSorter {
  /**
   * Finds the clean order of the items {@code 0..n-1}.
   *
   * @param n the number of items
   * @param dirty at least one cheap guess at the order
   * @param clean the true order
   * @return the indices, least item first
   * @throws IllegalArgumentException if {@code dirty} is empty, or n is negative or too large
   */
  int[] order(int n, List<IndexComparator> dirty, IndexComparator clean);

  /**
   * Returns a sorter that makes the same comparisons, and reports each predictor's weight to an
   * observer. A sorter that keeps no weights never calls the observer.
   *
   * @param observer called from the thread that sorts
   * @return the observed sorter
   */
  default MultiPredictorSorter observedBy(WeightObserver observer) {
    requireNonNull(observer, "observer");
    return this;
  }

  /**
   * Sorts an array in place.
   *
   * @param <T> the type of the items
   * @param items the items; unchanged if a comparator throws
   * @param dirty at least one cheap guess at the order
   * @param clean the true order
   * @throws IllegalArgumentException if {@code dirty} is empty, or there are too many items
   */
  default <T extends @Nullable Object> void sort(
      T[] items, List<? extends Comparator<? super T>> dirty, Comparator<? super T> clean) {
    requireNonNull(items, "items");
    Arguments.checkPredictors(dirty);
    requireNonNull(clean, "clean");
    List<IndexComparator> predictors =
        dirty.stream().map(predictor -> Items.byIndex(items, predictor)).toList();
    Items.rearrange(items, order(items.length, predictors, Items.byIndex(items, clean)));
  }

  /**
   * Sorts a list in place.
   *
   * @param <T> the type of the items
   * @param items the items; unchanged if a comparator throws
   * @param dirty at least one cheap guess at the order
   * @param clean the true order
   * @throws IllegalArgumentException if {@code dirty} is empty, or there are too many items
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @throws java.util.ConcurrentModificationException if the list changes during the sort
   */
  default <T extends @Nullable Object> void sort(
      List<T> items, List<? extends Comparator<? super T>> dirty, Comparator<? super T> clean) {
    Lists.sort(items, clean, array -> sort(array, dirty, clean));
  }

  /**
   * Sorts a copy.
   *
   * @param <T> the type of the items
   * @param items the items; not changed
   * @param dirty at least one cheap guess at the order
   * @param clean the true order
   * @return a new, modifiable list
   * @throws IllegalArgumentException if {@code dirty} is empty, or there are too many items
   */
  default <T extends @Nullable Object> List<T> sorted(
      Collection<? extends T> items,
      List<? extends Comparator<? super T>> dirty,
      Comparator<? super T> clean) {
    return Lists.sortedCopy(items, (T[] array) -> sort(array, dirty, clean));
  }

  /**
   * Sorts an array in place, helped by several scores. A lower one predicts an earlier item.
   *
   * @param <T> the type of the items
   * @param items the items; unchanged if a score or the comparator throws
   * @param scores at least one function, each called once per item; NaN means no prediction
   * @param clean the true order
   * @throws IllegalArgumentException if {@code scores} is empty, or there are too many items
   */
  default <T extends @Nullable Object> void sortByScores(
      T[] items, List<? extends ToDoubleFunction<? super T>> scores, Comparator<? super T> clean) {
    List<IndexComparator> predictors =
        Items.columns(items, scores, clean).stream().map(PredictedOrder::byScore).toList();
    Items.rearrange(items, order(items.length, predictors, Items.byIndex(items, clean)));
  }

  /**
   * Sorts a list in place, helped by several scores. A lower one predicts an earlier item.
   *
   * @param <T> the type of the items
   * @param items the items; unchanged if a score or the comparator throws
   * @param scores at least one function, each called once per item; NaN means no prediction
   * @param clean the true order
   * @throws IllegalArgumentException if {@code scores} is empty, or there are too many items
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @throws java.util.ConcurrentModificationException if the list changes during the sort
   */
  default <T extends @Nullable Object> void sortByScores(
      List<T> items,
      List<? extends ToDoubleFunction<? super T>> scores,
      Comparator<? super T> clean) {
    Arguments.checkScores(items, scores, clean);
    Lists.sort(items, clean, array -> sortByScores(array, scores, clean));
  }

  /**
   * Sorts a copy, helped by several scores. A lower one predicts an earlier item.
   *
   * @param <T> the type of the items
   * @param items the items; not changed
   * @param scores at least one function, each called once per item; NaN means no prediction
   * @param clean the true order
   * @return a new, modifiable list
   * @throws IllegalArgumentException if {@code scores} is empty, or there are too many items
   */
  default <T extends @Nullable Object> List<T> sortedByScores(
      Collection<? extends T> items,
      List<? extends ToDoubleFunction<? super T>> scores,
      Comparator<? super T> clean) {
    return Lists.sortedCopy(items, (T[] array) -> sortByScores(array, scores, clean));
  }
}

package org.lasort;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.Lists;

/**
 * Sorts exactly, helped by a cheap <em>dirty</em> comparator. That comparator may be wrong, cyclic
 * or self-contradictory, and may answer 0 for "cannot tell". {@link DirtySorters} has the
 * implementations.
 */
@FunctionalInterface
@SuppressWarnings("exports") // Users need not have JSpecify on their module path.
public interface DirtySorter {
  /**
   * Finds the clean order of the items {@code 0..n-1}.
   *
   * @param n the number of items
   * @param dirty the cheap guess at the order
   * @param clean the true order
   * @return the indices, least item first
   * @throws IllegalArgumentException if n is negative or too large
   */
  int[] order(int n, IndexComparator dirty, IndexComparator clean);

  /**
   * Sorts an array in place.
   *
   * @param <T> the type of the items
   * @param items the items; unchanged if a comparator throws
   * @param dirty the cheap guess at the order
   * @param clean the true order
   * @throws IllegalArgumentException if there are too many items
   */
  default <T extends @Nullable Object> void sort(
      T[] items, Comparator<? super T> dirty, Comparator<? super T> clean) {
    requireNonNull(items, "items");
    requireNonNull(dirty, "dirty");
    requireNonNull(clean, "clean");
    Items.rearrange(
        items, order(items.length, Items.byIndex(items, dirty), Items.byIndex(items, clean)));
  }

  /**
   * Sorts a list in place.
   *
   * @param <T> the type of the items
   * @param items the items; unchanged if a comparator throws
   * @param dirty the cheap guess at the order
   * @param clean the true order
   * @throws IllegalArgumentException if there are too many items
   * @throws UnsupportedOperationException if the list is unmodifiable
   * @throws java.util.ConcurrentModificationException if the list changes during the sort
   */
  default <T extends @Nullable Object> void sort(
      List<T> items, Comparator<? super T> dirty, Comparator<? super T> clean) {
    Lists.sort(items, clean, array -> sort(array, dirty, clean));
  }

  /**
   * Sorts a copy.
   *
   * @param <T> the type of the items
   * @param items the items; not changed
   * @param dirty the cheap guess at the order
   * @param clean the true order
   * @return a new, modifiable list
   * @throws IllegalArgumentException if there are too many items
   */
  default <T extends @Nullable Object> List<T> sorted(
      Collection<? extends T> items, Comparator<? super T> dirty, Comparator<? super T> clean) {
    return Lists.sortedCopy(items, (T[] array) -> sort(array, dirty, clean));
  }
}

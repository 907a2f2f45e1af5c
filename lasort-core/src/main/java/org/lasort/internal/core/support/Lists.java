package org.lasort.internal.core.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.Vector;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sorts any list that {@link List#sort} can sort, given a way to sort an array. The list is tried
 * before the first comparison, and written only after the last.
 */
public final class Lists {
  /** These, and the lists nested in them, have a {@code sort} that only moves items in an array. */
  private static final Set<Class<?>> ARRAY_BACKED =
      Set.of(ArrayList.class, Arrays.class, Vector.class);

  private Lists() {}

  /** A new list of the items, sorted. */
  public static <T extends @Nullable Object> List<T> sortedCopy(
      Collection<? extends T> items, Consumer<T[]> sortArray) {
    T[] array = snapshot(requireNonNull(items, "items"));
    sortArray.accept(array);
    return new ArrayList<>(Arrays.asList(array));
  }

  /** Sorts the list in place. {@code sortArray} must sort by {@code clean}, and stably. */
  public static <T extends @Nullable Object> void sort(
      List<T> items, Comparator<? super T> clean, Consumer<T[]> sortArray) {
    requireNonNull(items, "items");
    requireNonNull(clean, "clean");
    // A synchronized list holds this lock throughout its own sort.
    synchronized (items) {
      if (items.isEmpty()) {
        sortArray.accept(snapshot(items));
      } else if (hasOwnSort(items.getClass())) {
        sortThroughOwnSort(items, clean, sortArray);
      } else {
        sortThroughIterator(items, sortArray);
      }
    }
  }

  private static boolean hasOwnSort(Class<?> type) {
    try {
      return !ARRAY_BACKED.contains(type.getNestHost())
          && type.getMethod("sort", Comparator.class).getDeclaringClass() != List.class;
    } catch (NoSuchMethodException withoutReflection) {
      return true;
    }
  }

  private static <T extends @Nullable Object> void sortThroughIterator(
      List<T> items, Consumer<T[]> sortArray) {
    ListIterator<T> trial = items.listIterator();
    trial.set(trial.next());
    // Taken now, so that a fail-fast list reports even a change that was undone.
    ListIterator<T> cursor = items.listIterator();
    for (T item : sortUnlessChanged(items, snapshot(items), sortArray)) {
      cursor.next();
      cursor.set(item);
    }
  }

  /**
   * Such a list may allow no other way to move its items. It is given a comparator that looks up
   * the finished order, and so costs no clean comparison.
   */
  private static <T extends @Nullable Object> void sortThroughOwnSort(
      List<T> items, Comparator<? super T> clean, Consumer<T[]> sortArray) {
    // A sort is stable, so this trial moves nothing.
    items.sort(Comparator.comparingInt(item -> 0));
    T[] before = snapshot(items);
    T[] again = snapshot(items);
    if (!Arrays.equals(before, again)) {
      // Each reading makes new items that are equal to no others, so none can be looked up.
      items.sort(clean);
      return;
    }
    Map<T, Integer> ranks = areIdentical(before, again) ? new IdentityHashMap<>() : new HashMap<>();
    rank(sortUnlessChanged(items, before, sortArray), ranks);
    items.sort(
        (a, b) -> {
          Integer first = ranks.get(a);
          Integer second = ranks.get(b);
          // Another thread may have added an item a moment ago.
          return first == null || second == null ? clean.compare(a, b) : first.compareTo(second);
        });
  }

  private static boolean areIdentical(@Nullable Object[] these, @Nullable Object[] those) {
    return Arrays.equals(these, those, (a, b) -> a == b ? 0 : 1);
  }

  /**
   * An item that is in the list twice has one rank, which all the items between its two places
   * share. They are equal, so a stable sort leaves them as they should be.
   */
  private static <T extends @Nullable Object> void rank(T[] sorted, Map<T, Integer> ranks) {
    int[] firstPlaces = new int[sorted.length];
    for (int place = 0; place < sorted.length; place++) {
      Integer earlier = ranks.putIfAbsent(sorted[place], place);
      firstPlaces[place] = earlier == null ? place : earlier;
    }
    int rank = sorted.length;
    int reach = sorted.length;
    for (int place = sorted.length - 1; place >= 0; place--) {
      rank = place < reach ? place : rank;
      reach = Math.min(reach, firstPlaces[place]);
      ranks.put(sorted[place], rank);
    }
  }

  /** Sorts a second reading of the list, and checks that the list is still as it was before. */
  private static <T extends @Nullable Object> T[] sortUnlessChanged(
      List<T> items, T[] before, Consumer<T[]> sortArray) {
    T[] array = snapshot(items);
    boolean readsAlike = Arrays.equals(before, array);
    sortArray.accept(array);
    if (items.size() != array.length || (readsAlike && !Arrays.equals(before, items.toArray()))) {
      throw new ConcurrentModificationException("the list changed while it was being sorted");
    }
    return array;
  }

  @SuppressWarnings("unchecked") // The array never leaves code that treats T as Object.
  private static <T extends @Nullable Object> T[] snapshot(Collection<? extends T> items) {
    return (T[]) items.toArray();
  }
}

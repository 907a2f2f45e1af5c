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
 * Sorts any list that {@link List#sort} can sort, given a way to sort an array. It checks that the
 * list is modifiable before the first comparison, and reorders it only after the last.
 */
public final class Lists {
  /** The {@code sort} of these classes and their nested lists only moves items within an array. */
  private static final Set<Class<?>> ARRAY_BACKED =
      Set.of(ArrayList.class, Arrays.class, Vector.class);

  private Lists() {}

  /** Returns a new, sorted list of the items. */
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
    ListIterator<T> writeTest = items.listIterator();
    writeTest.set(writeTest.next());
    // The iterator is created now, so that a fail-fast list reports even a change that was undone.
    ListIterator<T> cursor = items.listIterator();
    for (T item : sortUnlessChanged(items, snapshot(items), sortArray)) {
      cursor.next();
      cursor.set(item);
    }
  }

  /**
   * A list that overrides {@code sort} may allow no other way to move its items. Its {@code sort}
   * is given a comparator that looks up the finished order, and so makes no clean comparison.
   */
  private static <T extends @Nullable Object> void sortThroughOwnSort(
      List<T> items, Comparator<? super T> clean, Consumer<T[]> sortArray) {
    // This throws if the list is unmodifiable. It moves nothing, as the sort is stable.
    items.sort(Comparator.comparingInt(item -> 0));
    T[] before = snapshot(items);
    T[] again = snapshot(items);
    if (!Arrays.equals(before, again)) {
      // Each read creates new items that equal no others, so their ranks cannot be looked up.
      items.sort(clean);
      return;
    }
    Map<T, Integer> ranks = areIdentical(before, again) ? new IdentityHashMap<>() : new HashMap<>();
    assignRanks(sortUnlessChanged(items, before, sortArray), ranks);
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
   * Maps each item to its rank. An item that occurs twice can have only one rank, so all items
   * between its occurrences share that rank. They are equal, so a stable sort keeps their order.
   */
  private static <T extends @Nullable Object> void assignRanks(T[] sorted, Map<T, Integer> ranks) {
    int[] firstPlaces = new int[sorted.length];
    for (int place = 0; place < sorted.length; place++) {
      Integer earlier = ranks.putIfAbsent(sorted[place], place);
      firstPlaces[place] = earlier == null ? place : earlier;
    }
    int rank = sorted.length;
    int groupStart = sorted.length;
    for (int place = sorted.length - 1; place >= 0; place--) {
      rank = place < groupStart ? place : rank;
      groupStart = Math.min(groupStart, firstPlaces[place]);
      ranks.put(sorted[place], rank);
    }
  }

  /** Sorts a new snapshot of the list, and then checks that the list has not changed. */
  private static <T extends @Nullable Object> T[] sortUnlessChanged(
      List<T> items, T[] before, Consumer<T[]> sortArray) {
    T[] array = snapshot(items);
    boolean repeatableReads = Arrays.equals(before, array);
    sortArray.accept(array);
    if (items.size() != array.length
        || (repeatableReads && !Arrays.equals(before, items.toArray()))) {
      throw new ConcurrentModificationException("the list changed while it was being sorted");
    }
    return array;
  }

  @SuppressWarnings("unchecked") // The array never leaves code that treats T as Object.
  private static <T extends @Nullable Object> T[] snapshot(Collection<? extends T> items) {
    return (T[]) items.toArray();
  }
}

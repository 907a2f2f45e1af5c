package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Items;

/**
 * Loads items into the cache in tight loops, so that their cache misses overlap. Touching an item
 * loads only its first cache line. Comparing it loads all that the comparator reads, at half a call
 * per item.
 */
final class Prefetch {
  private Prefetch() {}

  static void touch(@Nullable Object[] items, int from) {
    for (int item = from; item < items.length; item++) {
      Items.prefetch(items[item]);
    }
  }

  /** Touches a range of a sorted run, and also compares it if the comparator follows pointers. */
  static <E extends @Nullable Object> void range(
      Elements<E> elements, int[] order, int from, int to, ComparisonCost cost) {
    for (int k = from; k < to; k++) {
      Items.prefetch(elements.at(order[k]));
    }
    if (cost.followsPointers()) {
      int half = (to - from) / 2;
      int inverted = 0;
      for (int k = from; k < from + half; k++) {
        if (elements.clean.compare(elements.at(order[k + half]), elements.at(order[k])) < 0) {
          inverted++;
        }
      }
      elements.sink = inverted;
    }
  }

  /** Loads the rest of a block. The pairs are far apart, so their answers are easy to predict. */
  static <E extends @Nullable Object> void remainingByComparing(GrowingRun<E> run) {
    E[] items = run.items();
    Comparator<? super E> clean = run.comparator();
    int half = run.remaining() / 2;
    int inverted = 0;
    for (int item = run.next(), stop = item + half; item < stop; item++) {
      if (clean.compare(items[item + half], items[item]) < 0) {
        inverted++;
      }
    }
    run.elements().sink = inverted;
  }

  /**
   * Loads the input from start to end. That is often the order in memory, in which the processor
   * reads ahead. The caller must store the result, or the JIT compiler may remove the calls.
   */
  static <E extends @Nullable Object> int inputByComparing(E[] input, Comparator<? super E> clean) {
    int answers = 0;
    for (int item = 1; item < input.length; item += 2) {
      answers += clean.compare(input[item], input[item - 1]);
    }
    return answers;
  }
}

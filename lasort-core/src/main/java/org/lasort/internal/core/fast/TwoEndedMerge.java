package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Merges short runs that alternate at random, for a comparator of middling cost. No branch depends
 * on which item is less, and the least and the greatest items are taken by turns, so the processor
 * works on two comparisons at once. A comparator that itself branches on its answer gains nothing.
 */
final class TwoEndedMerge<E extends @Nullable Object> {
  private final Elements<E> elements;
  private final int[] scratch;

  /** For at most so many items at a time. */
  TwoEndedMerge(Elements<E> elements, int mostItems) {
    this.elements = elements;
    scratch = new int[mostItems];
  }

  /** Sorts {@code order[from..from + length)}, with no regard to any order that it has. */
  void sort(int[] order, int from, int length) {
    for (int k = from + 1; k < from + length; k += 2) {
      int x = order[k - 1];
      int y = order[k];
      int answer = elements.clean.compare(elements.at(y), elements.at(x));
      if (answer == 0) {
        elements.markTied(x, y);
      }
      int swap = (x ^ y) & (answer >> 31);
      order[k - 1] = x ^ swap;
      order[k] = y ^ swap;
    }
    for (int width = 2; width < length; width *= 2) {
      System.arraycopy(order, from, scratch, 0, length);
      for (int first = 0; first + width < length; first += 2 * width) {
        merge(first, first + width, Math.min(length, first + 2 * width), order, from + first);
      }
    }
  }

  /**
   * Merges the starts of two runs into {@code right} from {@code out} on. The left is elsewhere.
   */
  void merge(int[] left, int leftFrom, int lefts, int[] right, int rightFrom, int rights, int out) {
    System.arraycopy(left, leftFrom, scratch, 0, lefts);
    System.arraycopy(right, rightFrom, scratch, lefts, rights);
    merge(0, lefts, lefts + rights, right, out);
  }

  /** Merges {@code scratch[from..middle)} and {@code scratch[middle..to)}. */
  private void merge(int from, int middle, int to, int[] order, int out) {
    int[] scratch = this.scratch;
    E[][] blocks = elements.blocks;
    Comparator<? super E> clean = elements.clean;
    int shift = out - from - middle;
    int left = from;
    int right = middle;
    int leftLast = middle - 1;
    int rightLast = to - 1;
    while (left <= leftLast && right <= rightLast) {
      // In so many turns, neither end runs out of items or meets the other.
      for (int turns = Math.min(leftLast - left, rightLast - right); turns >= 0; turns--) {
        int x = scratch[left];
        int y = scratch[right];
        int answer = clean.compare(Elements.at(blocks, y), Elements.at(blocks, x));
        if (answer == 0) {
          elements.markTied(x, y);
        }
        int falls = answer >> 31;
        order[left + right + shift] = x ^ ((x ^ y) & falls);
        left += 1 + falls;
        right -= falls;

        x = scratch[leftLast];
        y = scratch[rightLast];
        answer = clean.compare(Elements.at(blocks, y), Elements.at(blocks, x));
        if (answer == 0) {
          elements.markTied(x, y);
        }
        falls = answer >> 31;
        order[leftLast + rightLast + shift + 1] = y ^ ((x ^ y) & falls);
        leftLast += falls;
        rightLast -= 1 + falls;
      }
    }
    if (left > leftLast + 1 || right > rightLast + 1) {
      // Both ends have taken one item: the comparator is not a total order. Lose nothing.
      System.arraycopy(scratch, from, order, out, to - from);
    } else if (left <= leftLast) {
      System.arraycopy(scratch, left, order, left + right + shift, leftLast + 1 - left);
    } else if (right <= rightLast) {
      System.arraycopy(scratch, right, order, left + right + shift, rightLast + 1 - right);
    }
  }
}

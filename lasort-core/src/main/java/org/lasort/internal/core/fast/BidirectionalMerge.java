package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A branchless merge of short runs that interleave at random, for a comparator of medium cost. It
 * takes the least and the greatest remaining item in turn, so the processor can work on two
 * comparisons at once. A comparator that itself branches on its answer gains nothing from this.
 */
final class BidirectionalMerge<E extends @Nullable Object> {
  private final Elements<E> elements;
  private final int[] tmp;

  BidirectionalMerge(Elements<E> elements, int maxItems) {
    this.elements = elements;
    tmp = new int[maxItems];
  }

  /** Sorts {@code order[from..from + length)} by a bottom-up merge sort that is not adaptive. */
  void sort(int[] order, int from, int length) {
    assert length <= tmp.length;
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
      System.arraycopy(order, from, tmp, 0, length);
      for (int first = 0; first + width < length; first += 2 * width) {
        merge(first, first + width, Math.min(length, first + 2 * width), order, from + first);
      }
    }
  }

  /** Merges a range of {@code left} and one of {@code right} into {@code right}, at {@code out}. */
  void merge(
      int[] left,
      int leftFrom,
      int leftCount,
      int[] right,
      int rightFrom,
      int rightCount,
      int out) {
    System.arraycopy(left, leftFrom, tmp, 0, leftCount);
    System.arraycopy(right, rightFrom, tmp, leftCount, rightCount);
    merge(0, leftCount, leftCount + rightCount, right, out);
  }

  /** Merges {@code tmp[from..middle)} and {@code tmp[middle..to)} into {@code order}. */
  private void merge(int from, int middle, int to, int[] order, int out) {
    int[] tmp = this.tmp;
    E[][] blocks = elements.blocks;
    Comparator<? super E> clean = elements.clean;
    int destOffset = out - from - middle;
    int left = from;
    int right = middle;
    int leftLast = middle - 1;
    int rightLast = to - 1;
    while (left <= leftLast && right <= rightLast) {
      // Neither end can run out of items within this many steps, so they need no bounds test.
      for (int steps = Math.min(leftLast - left, rightLast - right); steps >= 0; steps--) {
        int x = tmp[left];
        int y = tmp[right];
        int answer = clean.compare(Elements.at(blocks, y), Elements.at(blocks, x));
        if (answer == 0) {
          elements.markTied(x, y);
        }
        int lessMask = answer >> 31; // All ones if y is less than x, and otherwise 0.
        order[left + right + destOffset] = x ^ ((x ^ y) & lessMask);
        left += 1 + lessMask;
        right -= lessMask;

        x = tmp[leftLast];
        y = tmp[rightLast];
        answer = clean.compare(Elements.at(blocks, y), Elements.at(blocks, x));
        if (answer == 0) {
          elements.markTied(x, y);
        }
        lessMask = answer >> 31;
        order[leftLast + rightLast + destOffset + 1] = y ^ ((x ^ y) & lessMask);
        leftLast += lessMask;
        rightLast -= 1 + lessMask;
      }
    }
    if (left > leftLast + 1 || right > rightLast + 1) {
      // Both ends took the same item, so the comparator is inconsistent. Keep the items unmerged.
      System.arraycopy(tmp, from, order, out, to - from);
    } else if (left <= leftLast) {
      System.arraycopy(tmp, left, order, left + right + destOffset, leftLast + 1 - left);
    } else if (right <= rightLast) {
      System.arraycopy(tmp, right, order, left + right + destOffset, rightLast + 1 - right);
    }
  }
}

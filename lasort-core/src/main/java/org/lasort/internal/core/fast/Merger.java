package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Merges two neighbouring runs, at a cost that depends on how far they overlap. Where they
 * alternate it steps, and where one of them leads for long it gallops.
 */
final class Merger<E extends @Nullable Object> {
  /** A prefetch this long hides the delay of its first miss, and its items stay in the cache. */
  private static final int LOOKAHEAD = 96;

  /** It steps until a run has given at least this many items, and then looks at their shares. */
  private static final int LEAST_BATCH = 12;

  private static final int FIRST_WINDOW = 64;
  private static final int LONGEST_WINDOW = 512;

  /** A window is merged from both ends if each run has one of so many of its items. */
  private static final int MOST_SKEW = 8;

  /** A right run is a few items if the left has so many for each of them. */
  private static final int LEAST_SPARSE = 16;

  /** Each stride of a search for one of those is so many times the next. */
  private static final int STRIDE_BITS = 3;

  private final int[] order;
  private final Elements<E> elements;
  private final ComparisonCost cost;
  private final boolean cold;
  private @Nullable TwoEndedMerge<E> twoEnded;

  // What is left to merge: aside[left..leftEnd) and order[right..rightEnd), into the gap.
  private int[] aside = {};
  private int left;
  private int leftEnd;
  private int right;
  private int rightEnd;

  /** After this many items in a row from one run, a search is likely to beat stepping. */
  private int patience;

  /** With {@code cold}, the items may have left the cache. */
  Merger(int[] order, Elements<E> elements, ComparisonCost cost, boolean cold) {
    this.order = order;
    this.elements = elements;
    this.cost = cost;
    this.cold = cold;
  }

  /** Merges the runs {@code [from, middle)} and {@code [middle, to)}. */
  void merge(int from, int middle, int to) {
    if (from == middle || middle == to || !elements.less(order[middle], order[middle - 1])) {
      return;
    }
    if (cold && cost.isCheap() && to - middle <= (middle - from) / LEAST_SPARSE) {
      insertFew(from, middle, to);
      return;
    }
    patience = 3 + (int) (100 / (cost.nanos() + 4));
    int start = placeFromEnd(order[middle], from, middle - 1);
    left = 0;
    leftEnd = middle - start;
    if (aside.length < leftEnd) {
      aside = new int[Math.max(leftEnd, 2 * aside.length)];
    }
    System.arraycopy(order, start, aside, 0, leftEnd);
    right = middle;
    rightEnd = to;
    order[start] = order[right++];
    interleave();
    takeLeft(leftEnd - left);
  }

  /**
   * Each item of the right run steps back through the left, in long strides and then in shorter
   * ones. That takes twice the comparisons of bisection, but fewer mispredicted branches.
   */
  private void insertFew(int from, int middle, int to) {
    int[] few = Arrays.copyOfRange(order, middle, to);
    int end = middle;
    for (int count = few.length; count > 0; count--) {
      int item = few[count - 1];
      int place = end;
      int floor = from;
      for (int stride = (end - from) / count / 4 + 1; ; stride = (stride >>> STRIDE_BITS) + 1) {
        while (place - floor >= stride && elements.less(item, order[place - stride])) {
          place -= stride;
        }
        if (stride == 1) {
          break;
        }
        floor = Math.max(floor, place - stride + 1);
      }
      System.arraycopy(order, place, order, place + count, end - place);
      order[place + count - 1] = item;
      end = place;
    }
  }

  private boolean bothRemain() {
    return left < leftEnd && right < rightEnd;
  }

  private void interleave() {
    int leftFetched = cold ? 0 : leftEnd;
    int rightFetched = cold ? 0 : rightEnd;
    int batch = Math.max(LEAST_BATCH, patience);
    int reach = batch; // The longer the runs have been alternating, the further it looks ahead.
    while (bothRemain()) {
      int leftLimit = left + Math.min(batch, leftEnd - left);
      int rightLimit = right + Math.min(batch, rightEnd - right);
      if (leftLimit > leftFetched) {
        int from = Math.max(left, leftFetched);
        leftFetched = from + Math.min(reach, leftEnd - from);
        Probes.prefetch(elements, aside, from, leftFetched, cost);
      }
      if (rightLimit > rightFetched) {
        int from = Math.max(right, rightFetched);
        rightFetched = from + Math.min(reach, rightEnd - from);
        Probes.prefetch(elements, order, from, rightFetched, cost);
      }
      int leftBefore = left;
      int rightBefore = right;
      step(leftLimit, rightLimit);
      int fewer = Math.min(left - leftBefore, right - rightBefore);
      if (fewer * patience < batch) {
        gallop(right == rightLimit, batch / (fewer + 1f));
        reach = batch;
      } else if (cost.canOverlap()) {
        mergeWindows();
      } else {
        reach = Math.min(LOOKAHEAD, 2 * reach);
      }
    }
  }

  /** Merges the next so many items from both ends, and more each time, while the runs alternate. */
  private void mergeWindows() {
    if (twoEnded == null) {
      twoEnded = new TwoEndedMerge<>(elements, LONGEST_WINDOW);
    }
    for (int most = FIRST_WINDOW; bothRemain(); most = Math.min(LONGEST_WINDOW, 2 * most)) {
      int window = Math.min(most, leftEnd - left + rightEnd - right);
      int lefts = leftsAmong(window);
      int rights = window - lefts;
      if (MOST_SKEW * Math.min(lefts, rights) < window) {
        return;
      }
      if (cold) {
        Probes.prefetch(elements, aside, left, left + lefts, cost);
        Probes.prefetch(elements, order, right, right + rights, cost);
      }
      twoEnded.merge(aside, left, lefts, order, right, rights, gap());
      left += lefts;
      right += rights;
    }
  }

  /** How many of the next so many items come from the left run, by bisection. */
  private int leftsAmong(int window) {
    int low = Math.max(0, window - (rightEnd - right));
    int high = Math.min(window, leftEnd - left);
    while (low < high) {
      int lefts = (low + high) >>> 1;
      if (elements.less(order[right + window - lefts - 1], aside[left + lefts])) {
        high = lefts;
      } else {
        low = lefts + 1;
      }
    }
    return low;
  }

  /** Takes one item at a time, until a run reaches its limit. */
  private void step(int leftLimit, int rightLimit) {
    int[] order = this.order;
    int[] aside = this.aside;
    E[][] blocks = elements.blocks;
    Comparator<? super E> clean = elements.clean;
    int left = this.left;
    int right = this.right;
    int shift = -leftEnd;
    int x = aside[left];
    int y = order[right];
    E a = Elements.at(blocks, x);
    E b = Elements.at(blocks, y);
    while (true) {
      int answer = clean.compare(b, a);
      if (answer < 0) {
        order[left + right + shift] = y;
        if (++right == rightLimit) {
          break;
        }
        y = order[right];
        b = Elements.at(blocks, y);
      } else {
        if (answer == 0) {
          elements.markTied(x, y);
        }
        order[left + right + shift] = x;
        if (++left == leftLimit) {
          break;
        }
        x = aside[left];
        a = Elements.at(blocks, x);
      }
    }
    this.left = left;
    this.right = right;
  }

  /**
   * Takes whole stretches from the runs in turn, until those of both have become short. The search
   * for the end of a stretch starts at the median of the same run's recent ones.
   */
  private void gallop(boolean rightFirst, float firstExpected) {
    boolean fromRight = rightFirst;
    float expected = firstExpected;
    float expectedNext = 0.5f;
    while (bothRemain() && Math.max(expected, expectedNext) > patience / 2f) {
      int stride = Gallop.firstStride(expected);
      int length;
      if (fromRight) {
        length = leading(order, right, rightEnd, aside[left], true, stride);
        takeRight(length);
        order[gap()] = aside[left];
        left++;
      } else {
        length = leading(aside, left, leftEnd, order[right], false, stride);
        takeLeft(length);
        order[gap()] = order[right];
        right++;
      }
      float updated = learn(expected, length);
      expected = expectedNext;
      expectedNext = updated;
      fromRight = !fromRight;
    }
  }

  /** A running mean, which forgets one very long stretch quickly. */
  private static float learn(float expected, int length) {
    return 8f * length + 8 < expected
        ? (float) Math.sqrt(expected * (length + 1f))
        : expected + (length - expected) / 4;
  }

  private int gap() {
    return right - (leftEnd - left);
  }

  private void takeLeft(int count) {
    System.arraycopy(aside, left, order, gap(), count);
    left += count;
  }

  private void takeRight(int count) {
    System.arraycopy(order, right, order, gap(), count);
    right += count;
  }

  /** How many items of a run go before an item of the other run, by galloping from its start. */
  private int leading(int[] run, int from, int to, int item, boolean runIsRight, int firstStride) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe = Gallop.probe(from, low, high, firstStride);
      if (runIsRight ? elements.less(run[probe], item) : !elements.less(item, run[probe])) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low - from;
  }

  /** The place of an item in a run, after its equals, by galloping from the run's end. */
  private int placeFromEnd(int item, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe = high - 1 - (int) Math.min(2L * (to - high) + 12, (high - low) >>> 1);
      if (elements.less(item, order[probe])) {
        high = probe;
      } else {
        low = probe + 1;
      }
    }
    return low;
  }
}

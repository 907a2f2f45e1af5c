package org.lasort.internal.core.fast;

import java.util.BitSet;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.support.Items;

/**
 * The sorted run that is growing in a block, after the runs that are closed. Items are named by
 * their offsets in the block, which is the order in which they arrive.
 */
final class GrowingRun<E extends @Nullable Object> {
  /**
   * Stands before the run while it grows. Given a bound instead, the JIT compiler unrolls the loop
   * of straight insertion, whose set-up then costs more than its few turns.
   */
  static final int SENTINEL = Integer.MIN_VALUE;

  /**
   * Items are shifted in multiples of this, so that the copy's own branches are easy to predict.
   * There must be as many spare places after the last run.
   */
  static final int SHIFT_UNIT = 32;

  /** After a fall this long, the next items are likely to fall too, which insertion does badly. */
  private static final int LONG_FALL = 8;

  /** A streak has so many items after its first, and lies at least so far from the run's end. */
  private static final int LONG_STREAK = 6;

  private static final int LEAST_STREAK_DISTANCE = 4;

  final Elements<E> elements;
  final E[] items;
  final Stragglers stragglers;

  /** The closed runs and then this one, from place 1 on. */
  final int[] places;

  /** The run is {@code places[from..end)}. */
  int from = 1;

  int end = 1;

  /** The next item to arrive. */
  int next;

  /** Whether the run takes no more items. */
  boolean closed;

  /** What the sentinel hides. */
  private int covered;

  /** The first run of a single block. It is empty until it is opened. */
  GrowingRun(Elements<E> elements, int[] places) {
    this.elements = elements;
    this.places = places;
    items = elements.blocks[0];
    stragglers = new Stragglers(elements);
  }

  int size() {
    return end - from;
  }

  /** How many items have yet to arrive. */
  int coming() {
    return items.length - next;
  }

  /** The last items of the run, at most so many. */
  E[] greatest(int most) {
    int count = Math.min(most, size());
    return Items.gather(items, places, end - count, count);
  }

  /** Begins a run with as many of the coming items as rise, or fall. There must be one. */
  void open() {
    begin();
    int first = next;
    int second = first + 1;
    if (second == items.length) {
      appendUpTo(second);
    } else if (elements.less(second, first)) {
      next = endOfFall(second + 1);
      end += next - first;
      for (int item = first, last = end - 1 + first, stop = next; item < stop; item++) {
        places[last - item] = item;
      }
      closed = size() >= LONG_FALL;
    } else {
      appendUpTo(endOfRise(second + 1));
    }
  }

  /** Begins the first run with so many items, which rise but for some stragglers. */
  void openWith(int count, BitSet dropped) {
    begin();
    for (int item = dropped.nextSetBit(0); item >= 0; item = dropped.nextSetBit(item + 1)) {
      appendUpTo(item);
      stragglers.add(next++);
    }
    appendUpTo(count);
  }

  /** Makes a closed run of so many coming items. Returns how far they have moved in all. */
  int openSorted(int count, TwoEndedMerge<E> merge) {
    begin();
    int first = next;
    appendUpTo(first + count);
    merge.sort(places, from, count);
    closed = true;
    int moved = 0;
    for (int k = 0; k < count; k++) {
      moved += Math.abs(places[from + k] - first - k);
    }
    return moved;
  }

  private void begin() {
    from = end;
    closed = false;
    covered = places[from - 1];
    places[from - 1] = SENTINEL;
  }

  /** Appends the coming items for as long as they rise. The last to arrive must end the run. */
  void extend() {
    appendUpTo(endOfRise(next));
  }

  private void appendUpTo(int stop) {
    Blocks.fillWithOffsets(places, end, next, stop);
    end += stop - next;
    next = stop;
  }

  private int endOfRise(int start) {
    return start == items.length ? start : elements.endOfRise(start - 1, start);
  }

  private int endOfFall(int start) {
    E[] items = this.items;
    Comparator<? super E> clean = elements.clean;
    for (int item = start; item < items.length; item++) {
      int answer = clean.compare(items[item], items[item - 1]);
      if (answer > 0) {
        return item;
      } else if (answer == 0) {
        elements.markTied(item, item - 1);
      }
    }
    return items.length;
  }

  /** How many items have arrived since the greatest of the run did, that one included. */
  int waitingTime() {
    return next - places[end - 1];
  }

  /** Whether the next item belongs before the last so many of the run. */
  boolean passes(int distance) {
    return elements.less(next, places[end - distance]);
  }

  /** Puts the next item before the last so many of the run. */
  void insertAt(int distance) {
    insert(places, end++ - distance, distance, next++);
  }

  /** The same for a loop that keeps the run in registers: so many items follow the hole. */
  static void insert(int[] places, int hole, int distance, int item) {
    System.arraycopy(places, hole, places, hole + 1, (distance | (SHIFT_UNIT - 1)) + 1);
    places[hole] = item;
  }

  /**
   * Whether the last few items to arrive stand side by side, away from the run's end, given the
   * distance of the very last. The next are then likely to be a run of their own.
   */
  boolean endsStreak(int distance) {
    if (distance < LEAST_STREAK_DISTANCE) {
      return false;
    }
    int place = end - 1 - distance;
    int step = places[place + 1] == next - 2 ? 1 : -1;
    for (int k = 1; k <= LONG_STREAK; k++) {
      place += step;
      if (place < from || place == end || places[place] != next - 1 - k) {
        return false;
      }
    }
    return true;
  }

  /** How many of the last so many places hold the item that arrived after the one before. */
  int consecutive(int count) {
    int[] places = this.places;
    int found = 0;
    for (int place = end - count + 1, stop = end; place < stop; place++) {
      found += places[place] - places[place - 1] == 1 ? 1 : 0;
    }
    return found;
  }

  /** Ends the run, and returns its end. */
  int finish() {
    places[from - 1] = covered;
    return end;
  }

  /** Moves the item at a place of the run to the stragglers. */
  void evict(int place) {
    int item = places[place];
    System.arraycopy(places, place + 1, places, place, --end - place);
    stragglers.add(item);
  }

  /**
   * The next item is less than one that arrived long before it. If the two after it are too, the
   * list has jumped back, and the run is closed. Otherwise the item is a straggler.
   */
  void turnAway(int old) {
    if (coming() > 2 && elements.less(next + 1, old) && elements.less(next + 2, old)) {
      closed = true;
    } else {
      stragglers.add(next++);
    }
  }
}

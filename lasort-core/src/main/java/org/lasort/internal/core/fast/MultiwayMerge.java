package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Merges a few runs at once, for a cheap comparator. The runs wait in the order of their first
 * items, and a run that has given one up hops back to its place. Among 16 runs that is one
 * mispredicted branch for each item, where four levels of merging in pairs have two.
 */
final class MultiwayMerge<E extends @Nullable Object> {
  /** With more, the hops cost as much as a second level. */
  static final int MOST_RUNS = 32;

  private static final int NO_RUN = -1;

  /** So many items of a run are prefetched at a time. */
  private static final int AHEAD = 32;

  private final Elements<E> elements;
  private final boolean cold;
  private final E[] heads;
  private final int[] queue = new int[MOST_RUNS + 1];

  // What is left of run r is source[cursors[r]..ends[r]), and is in the cache up to fetched[r].
  private int[] source = {};
  private final int[] cursors = new int[MOST_RUNS];
  private final int[] fetched = new int[MOST_RUNS];
  private final int[] ends = new int[MOST_RUNS];

  @SuppressWarnings("unchecked") // The array never leaves code that treats E as Object.
  MultiwayMerge(Elements<E> elements, boolean cold) {
    this.elements = elements;
    this.cold = cold;
    heads = (E[]) new Object[MOST_RUNS];
  }

  /** Merges the runs {@code order[bounds[r]..bounds[r + 1])}, none of them empty. */
  void merge(int[] order, int[] bounds) {
    int runs = bounds.length - 1;
    int from = bounds[0];
    int length = bounds[runs] - from;
    if (source.length < length) {
      source = new int[length + length / 4];
    }
    System.arraycopy(order, from, source, 0, length);
    queue[runs] = NO_RUN;
    for (int run = runs - 1; run >= 0; run--) {
      cursors[run] = bounds[run] - from;
      ends[run] = bounds[run + 1] - from;
      fetch(run);
      enqueue(run, run, source[cursors[run]]);
    }
    int out = from;
    for (int front = 0; front < runs - 1; ) {
      out = take(order, out, front);
      int run = queue[front];
      if (cursors[run] == ends[run]) {
        front++;
      } else {
        fetch(run);
        enqueue(run, front, source[cursors[run]]);
      }
    }
    int last = queue[runs - 1];
    System.arraycopy(source, cursors[last], order, out, ends[last] - cursors[last]);
  }

  private void fetch(int run) {
    int cursor = cursors[run];
    fetched[run] = cold ? cursor + Math.min(AHEAD, ends[run] - cursor) : ends[run];
    if (cold) {
      elements.prefetch(source, cursor, fetched[run]);
    }
  }

  /** Takes the least item again and again, until the run at the front has no more in the cache. */
  private int take(int[] order, int start, int front) {
    int[] source = this.source;
    int[] cursors = this.cursors;
    for (int out = start; ; ) {
      int run = queue[front];
      int cursor = cursors[run];
      order[out++] = source[cursor++];
      cursors[run] = cursor;
      if (cursor == fetched[run]) {
        return out;
      }
      enqueue(run, front, source[cursor]);
    }
  }

  /** Gives a run its new first item, and lets it hop from the front of the queue to its place. */
  private void enqueue(int run, int front, int place) {
    E[] heads = this.heads;
    int[] queue = this.queue;
    Comparator<? super E> clean = elements.clean;
    E item = elements.at(place);
    heads[run] = item;
    int hole = front;
    for (int other = queue[hole + 1]; other != NO_RUN; other = queue[hole + 1]) {
      int answer = clean.compare(item, heads[other]);
      if (answer <= 0) {
        if (answer == 0) {
          elements.markTied(place, source[cursors[other]]);
        }
        break;
      }
      queue[hole++] = other;
    }
    queue[hole] = run;
  }
}

package org.lasort.internal.core.fast;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The multiway merge for a cheap comparator. The runs wait in the order of their first items, and a
 * run that has given one up hops back to its place. Among 16 runs that is one mispredicted branch
 * for each item, where four levels of merging in pairs have two.
 */
final class QueueMerge<E extends @Nullable Object> extends MultiwayMerge<E> {
  private final int[] queue = new int[MOST_RUNS + 1];

  QueueMerge(Elements<E> elements, ComparisonCost cost, boolean cold) {
    super(elements, cost, cold);
  }

  @Override
  void drain(int runs, int[] order, int from) {
    queue[runs] = NO_RUN;
    for (int run = runs - 1; run >= 0; run--) {
      enqueue(run, run, head(run));
    }
    int out = from;
    for (int front = 0; front < runs - 1; ) {
      out = take(order, out, front);
      int run = queue[front];
      if (cursors[run] == ends[run]) {
        front++;
      } else {
        fetch(run);
        enqueue(run, front, head(run));
      }
    }
    int last = queue[runs - 1];
    System.arraycopy(source, cursors[last], order, out, ends[last] - cursors[last]);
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
          elements.markTied(place, head(other));
        }
        break;
      }
      queue[hole++] = other;
    }
    queue[hole] = run;
  }
}

package org.lasort.internal.baselines.rounds;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes a heap of the predicted order and takes its least item k times. The heap is built a level
 * at a time, so those sifts share their rounds. A removal sifts bottom-up, which asks once a level.
 */
public final class HeapSelection implements Selection {
  @Override
  public int[] top(int k, int[] predicted, RoundJudge judge) {
    int[] heap = predicted.clone();
    for (int level = Integer.highestOneBit(heap.length); level > 0; level /= 2) {
      siftDown(
          heap,
          IntStream.range(level - 1, Math.min(2 * level - 1, heap.length / 2)).toArray(),
          judge);
    }
    int[] top = new int[k];
    for (int place = 0; place < k; place++) {
      top[place] = heap[0];
      if (place + 1 < k) {
        removeLeast(heap, heap.length - place - 1, judge);
      }
    }
    return top;
  }

  private static void siftDown(int[] heap, int[] start, RoundJudge judge) {
    for (int[] nodes = start; nodes.length > 0; ) {
      int[] parents = nodes;
      boolean[] right =
          judge.less(
              Arrays.stream(parents)
                  .filter(node -> 2 * node + 2 < heap.length)
                  .mapToObj(node -> new int[] {heap[2 * node + 2], heap[2 * node + 1]})
                  .toList());
      // Only the last parent can lack a right child.
      int[] children =
          IntStream.range(0, parents.length)
              .map(at -> 2 * parents[at] + (at < right.length && right[at] ? 2 : 1))
              .toArray();
      boolean[] rises =
          judge.less(
              IntStream.range(0, parents.length)
                  .mapToObj(at -> new int[] {heap[children[at]], heap[parents[at]]})
                  .toList());
      IntStream.Builder sinking = IntStream.builder();
      for (int at = 0; at < parents.length; at++) {
        if (rises[at]) {
          int item = heap[parents[at]];
          heap[parents[at]] = heap[children[at]];
          heap[children[at]] = item;
          sinking.add(children[at]);
        }
      }
      nodes = sinking.build().filter(node -> node < heap.length / 2).toArray();
    }
  }

  /** Leaves a heap of {@code size} items. */
  private static void removeLeast(int[] heap, int size, RoundJudge judge) {
    int item = heap[size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int lesser = child + 1 < size && judge.less(heap[child + 1], heap[child]) ? child + 1 : child;
      heap[hole] = heap[lesser];
      hole = lesser;
    }
    for (; hole > 0 && judge.less(item, heap[(hole - 1) / 2]); hole = (hole - 1) / 2) {
      heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = item;
  }
}

package org.lasort.internal.baselines.rounds;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds a heap from the predicted order and removes its least item k times. The heap is built one
 * level at a time, so that the sifts of a level share their rounds. A removal sifts bottom-up,
 * which takes about one comparison per level.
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
    for (int rank = 0; rank < k; rank++) {
      top[rank] = heap[0];
      if (rank + 1 < k) {
        removeLeast(heap, heap.length - rank - 1, judge);
      }
    }
    return top;
  }

  private static void siftDown(int[] heap, int[] start, RoundJudge judge) {
    for (int[] nodes = start; nodes.length > 0; ) {
      int[] parents = nodes;
      boolean[] rightIsLess =
          judge.less(
              Arrays.stream(parents)
                  .filter(node -> 2 * node + 2 < heap.length)
                  .mapToObj(node -> new int[] {heap[2 * node + 2], heap[2 * node + 1]})
                  .toList());
      // Only the last parent can lack a right child.
      int[] children =
          IntStream.range(0, parents.length)
              .map(i -> 2 * parents[i] + (i < rightIsLess.length && rightIsLess[i] ? 2 : 1))
              .toArray();
      boolean[] childIsLess =
          judge.less(
              IntStream.range(0, parents.length)
                  .mapToObj(i -> new int[] {heap[children[i]], heap[parents[i]]})
                  .toList());
      IntStream.Builder sinking = IntStream.builder();
      for (int i = 0; i < parents.length; i++) {
        if (childIsLess[i]) {
          int item = heap[parents[i]];
          heap[parents[i]] = heap[children[i]];
          heap[children[i]] = item;
          sinking.add(children[i]);
        }
      }
      nodes = sinking.build().filter(node -> node < heap.length / 2).toArray();
    }
  }

  /** Removes the root, which leaves a heap of {@code size} items. */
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

package org.lasort.internal.core.frugal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** What follows by transitivity from the answers so far. */
final class TransitiveClosure {
  private final double[] keys;

  /** For each item, those that an answer has shown to be at least as great. */
  private final List<List<Integer>> atLeast;

  TransitiveClosure(double[] keys) {
    this.keys = keys;
    atLeast = Stream.<List<Integer>>generate(ArrayList::new).limit(keys.length).toList();
  }

  /** Records an answer, and returns whether it did not follow from the earlier ones. */
  boolean learn(RecordedSort.Question question) {
    int lesser = question.answer() < 0 ? question.item() : question.other();
    int greater = question.answer() < 0 ? question.other() : question.item();
    boolean isNew = !hasPath(lesser, greater);
    atLeast.get(lesser).add(greater);
    if (question.answer() == 0) {
      atLeast.get(greater).add(lesser);
    }
    return isNew;
  }

  private boolean hasPath(int from, int to) {
    BitSet seen = new BitSet();
    Deque<Integer> stack = new ArrayDeque<>(List.of(from));
    while (!stack.isEmpty()) {
      int item = stack.pop();
      if (item == to) {
        return true;
      }
      for (int next : atLeast.get(item)) {
        if (keys[next] <= keys[to] && !seen.get(next)) {
          seen.set(next);
          stack.push(next);
        }
      }
    }
    return false;
  }
}

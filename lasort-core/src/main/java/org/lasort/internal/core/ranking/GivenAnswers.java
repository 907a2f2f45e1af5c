package org.lasort.internal.core.ranking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.lasort.internal.core.support.IntList;

/** All answers, numbered from 0, including those rejected for contradicting earlier ones. */
public final class GivenAnswers {
  private final IntList firsts = new IntList();
  private final IntList seconds = new IntList();
  private final IntList signs = new IntList();
  private final BitSet rejected = new BitSet();

  GivenAnswers() {}

  void add(int first, int second, int sign, boolean accepted) {
    rejected.set(size(), !accepted);
    firsts.add(first);
    seconds.add(second);
    signs.add(sign);
  }

  public int size() {
    return firsts.size();
  }

  public int first(int answer) {
    return firsts.get(answer);
  }

  public int second(int answer) {
    return seconds.get(answer);
  }

  /** -1, 0 or 1. */
  public int sign(int answer) {
    return signs.get(answer);
  }

  /** Returns each rejected answer, followed by a shortest chain of answers that contradicts it. */
  List<int[]> conflicts(AnswerGraph graph) {
    if (rejected.isEmpty()) {
      return List.of();
    }
    IntList[] outgoing = new IntList[graph.n];
    Arrays.setAll(outgoing, item -> new IntList());
    for (int answer = rejected.nextClearBit(0);
        answer < size();
        answer = rejected.nextClearBit(answer + 1)) {
      if (sign(answer) <= 0) {
        outgoing[first(answer)].add(answer);
      }
      if (sign(answer) >= 0) {
        outgoing[second(answer)].add(answer);
      }
    }
    return rejected.stream().mapToObj(answer -> shortestCycle(answer, outgoing, graph)).toList();
  }

  /** Searches breadth first, from the lesser item of the rejected answer to the greater. */
  private int[] shortestCycle(int rejectedAnswer, IntList[] outgoing, AnswerGraph graph) {
    IntToDoubleFunction value = item -> graph.values[graph.nodeOf[item]];
    boolean rising =
        value.applyAsDouble(first(rejectedAnswer)) < value.applyAsDouble(second(rejectedAnswer));
    int start = rising ? first(rejectedAnswer) : second(rejectedAnswer);
    int goal = otherItem(rejectedAnswer, start);
    Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(start, rejectedAnswer));
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!reachedBy.containsKey(goal)) {
      int item = queue.remove();
      for (int k = 0; k < outgoing[item].size(); k++) {
        int answer = outgoing[item].get(k);
        int next = otherItem(answer, item);
        if (value.applyAsDouble(next) <= value.applyAsDouble(goal)
            && reachedBy.putIfAbsent(next, answer) == null) {
          queue.add(next);
        }
      }
    }
    IntList cycle = new IntList();
    cycle.add(rejectedAnswer);
    for (int item = goal; item != start; item = otherItem(cycle.get(cycle.size() - 1), item)) {
      cycle.add(requireNonNull(reachedBy.get(item)));
    }
    return cycle.toArray();
  }

  private int otherItem(int answer, int item) {
    return first(answer) == item ? second(answer) : first(answer);
  }
}

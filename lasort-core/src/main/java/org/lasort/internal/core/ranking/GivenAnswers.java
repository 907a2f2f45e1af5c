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

/**
 * Every answer as it was given, and which of them were set aside for contradicting earlier ones.
 */
public final class GivenAnswers {
  private final IntList firsts = new IntList();
  private final IntList seconds = new IntList();
  private final IntList signs = new IntList();
  private final BitSet setAside = new BitSet();

  GivenAnswers() {}

  void add(int first, int second, int sign, boolean accepted) {
    setAside.set(size(), !accepted);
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

  /**
   * For each answer that was set aside: that one, and then a shortest chain that it contradicts.
   */
  List<int[]> conflicts(AnswerGraph graph) {
    if (setAside.isEmpty()) {
      return List.of();
    }
    IntList[] upwards = new IntList[graph.n];
    Arrays.setAll(upwards, item -> new IntList());
    for (int answer = setAside.nextClearBit(0);
        answer < size();
        answer = setAside.nextClearBit(answer + 1)) {
      if (sign(answer) <= 0) {
        upwards[first(answer)].add(answer);
      }
      if (sign(answer) >= 0) {
        upwards[second(answer)].add(answer);
      }
    }
    return setAside.stream().mapToObj(answer -> cycle(answer, upwards, graph)).toList();
  }

  private int[] cycle(int rejected, IntList[] upwards, AnswerGraph graph) {
    IntToDoubleFunction value = item -> graph.values[graph.nodeOf[item]];
    boolean rising = value.applyAsDouble(first(rejected)) < value.applyAsDouble(second(rejected));
    int start = rising ? first(rejected) : second(rejected);
    int goal = otherItem(rejected, start);
    Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(start, rejected));
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!reachedBy.containsKey(goal)) {
      int item = open.remove();
      for (int k = 0; k < upwards[item].size(); k++) {
        int answer = upwards[item].get(k);
        int next = otherItem(answer, item);
        if (value.applyAsDouble(next) <= value.applyAsDouble(goal)
            && reachedBy.putIfAbsent(next, answer) == null) {
          open.add(next);
        }
      }
    }
    IntList cycle = new IntList();
    cycle.add(rejected);
    for (int item = goal; item != start; item = otherItem(cycle.get(cycle.size() - 1), item)) {
      cycle.add(requireNonNull(reachedBy.get(item)));
    }
    return cycle.toArray();
  }

  private int otherItem(int answer, int item) {
    return first(answer) == item ? second(answer) : first(answer);
  }
}

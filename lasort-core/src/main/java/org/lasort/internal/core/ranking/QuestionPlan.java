package org.lasort.internal.core.ranking;

import org.lasort.internal.core.support.IntList;

/**
 * Pairs of nodes to ask about, the best first. Those of the <em>main</em> part hardly bear on each
 * other, so they are worth asking at any time. The <em>spare</em> ones are worth less than a
 * question that could wait for their answers, and only fill a round.
 */
final class QuestionPlan {
  private final IntList nodes = new IntList();
  private int mainSize = Integer.MAX_VALUE;
  private int taken;

  void add(int one, int other) {
    nodes.add(one);
    nodes.add(other);
  }

  /** What is added from now on is spare. */
  void endMain() {
    mainSize = Math.min(mainSize, size());
  }

  int size() {
    return nodes.size() / 2;
  }

  int mainSize() {
    return Math.min(mainSize, size());
  }

  boolean hasMain() {
    return taken < mainSize();
  }

  boolean hasNext() {
    return taken < size();
  }

  /** Takes the next pair. */
  int[] next() {
    taken++;
    return new int[] {nodes.get(2 * taken - 2), nodes.get(2 * taken - 1)};
  }
}

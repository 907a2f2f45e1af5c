package org.lasort.internal.core.ranking;

import org.lasort.internal.core.support.IntList;

/**
 * Pairs of nodes to ask about, best first. The <em>primary</em> pairs are nearly independent of
 * each other, so they are worth asking at any time. The <em>filler</em> pairs after them would be
 * better chosen once the primary answers are known, and are asked only to fill a wide round.
 */
final class QuestionPlan {
  private final IntList nodes = new IntList();
  private int primarySize = Integer.MAX_VALUE;
  private int taken;

  void add(int one, int other) {
    nodes.add(one);
    nodes.add(other);
  }

  /** Makes all pairs that are added later filler pairs. */
  void endPrimary() {
    primarySize = Math.min(primarySize, size());
  }

  int size() {
    return nodes.size() / 2;
  }

  int primarySize() {
    return Math.min(primarySize, size());
  }

  boolean hasPrimary() {
    return taken < primarySize();
  }

  boolean hasNext() {
    return taken < size();
  }

  int[] next() {
    assert hasNext();
    taken++;
    return new int[] {nodes.get(2 * taken - 2), nodes.get(2 * taken - 1)};
  }
}

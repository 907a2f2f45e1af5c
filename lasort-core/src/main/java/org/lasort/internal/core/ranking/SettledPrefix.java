package org.lasort.internal.core.ranking;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.IntList;

/**
 * The leading places that the answers prove. Of the other nodes, a <em>candidate</em> is one that
 * none of them is known to precede. When only one is left, it takes the next places.
 */
final class SettledPrefix {
  private static final int SETTLED = -1;

  private final AnswerGraph graph;

  /** For each node, its edges from nodes that are not settled. */
  private final int[] blockers;

  private final Set<Integer> candidates = new LinkedHashSet<>();
  private final IntList nodes = new IntList();
  private int items;

  SettledPrefix(AnswerGraph graph) {
    this.graph = graph;
    blockers = new int[graph.n];
    IntStream.range(0, graph.n).forEach(candidates::add);
    advance();
  }

  /** The number of places. */
  int items() {
    return items;
  }

  /** Its nodes, in order. */
  int[] nodes() {
    return nodes.toArray();
  }

  /** The nodes that are not settled. */
  int[] others() {
    return IntStream.range(0, graph.n)
        .filter(item -> graph.nodeOf[item] == item && !contains(item))
        .toArray();
  }

  boolean contains(int node) {
    return blockers[node] == SETTLED;
  }

  boolean isCandidate(int node) {
    return blockers[node] == 0;
  }

  int[] candidates() {
    return candidates.stream().mapToInt(node -> node).toArray();
  }

  /** Notes a new edge. */
  void addLess(int lesser, int greater) {
    if (!contains(lesser)) {
      blockers[greater]++;
      candidates.remove(greater);
      advance();
    }
  }

  /** Notes that a node has become part of another. */
  void join(int kept, int gone) {
    blockers[kept] += blockers[gone];
    candidates.remove(gone);
    if (blockers[kept] > 0) {
      candidates.remove(kept);
    }
    advance();
  }

  private void advance() {
    while (candidates.size() == 1) {
      int node = candidates.iterator().next();
      candidates.remove(node);
      blockers[node] = SETTLED;
      nodes.add(node);
      items += graph.sizes[node];
      IntList later = graph.above[node];
      for (int k = 0; k < later.size(); k++) {
        int other = graph.nodeOf[later.get(k)];
        if (--blockers[other] == 0) {
          candidates.add(other);
        }
      }
    }
  }
}

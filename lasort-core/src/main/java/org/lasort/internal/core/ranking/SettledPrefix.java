package org.lasort.internal.core.ranking;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.IntList;

/**
 * The leading places that the answers prove. An unsettled node is a <em>candidate</em> for the next
 * place if no other unsettled node is known to precede it. When only one candidate is left, it is
 * settled, as in Kahn's topological sort.
 */
final class SettledPrefix {
  private static final int SETTLED = -1;

  private final AnswerGraph graph;

  /** For each node, the number of its edges from unsettled nodes, or {@link #SETTLED}. */
  private final int[] inDegree;

  private final Set<Integer> candidates = new LinkedHashSet<>();
  private final IntList nodes = new IntList();
  private int items;

  SettledPrefix(AnswerGraph graph) {
    this.graph = graph;
    inDegree = new int[graph.n];
    IntStream.range(0, graph.n).forEach(candidates::add);
    advance();
  }

  /** The number of settled items. */
  int items() {
    return items;
  }

  /** The settled nodes, in order. */
  int[] nodes() {
    return nodes.toArray();
  }

  int[] unsettledNodes() {
    return IntStream.range(0, graph.n)
        .filter(item -> graph.nodeOf[item] == item && !contains(item))
        .toArray();
  }

  boolean contains(int node) {
    return inDegree[node] == SETTLED;
  }

  boolean isCandidate(int node) {
    return inDegree[node] == 0;
  }

  int[] candidates() {
    return candidates.stream().mapToInt(node -> node).toArray();
  }

  /** Must be called for each edge that is added to the graph. */
  void addEdge(int lesser, int greater) {
    if (!contains(lesser)) {
      assert !contains(greater) : "settled nodes precede all others";
      inDegree[greater]++;
      candidates.remove(greater);
      advance();
    }
  }

  /** Must be called for each merge of two nodes in the graph. */
  void merge(int survivor, int absorbed) {
    assert !contains(survivor) && !contains(absorbed);
    inDegree[survivor] += inDegree[absorbed];
    candidates.remove(absorbed);
    if (inDegree[survivor] > 0) {
      candidates.remove(survivor);
    }
    advance();
  }

  private void advance() {
    while (candidates.size() == 1) {
      int node = candidates.iterator().next();
      candidates.remove(node);
      inDegree[node] = SETTLED;
      nodes.add(node);
      items += graph.sizes[node];
      IntList successors = graph.successors[node];
      for (int k = 0; k < successors.size(); k++) {
        int other = graph.nodeOf[successors.get(k)];
        assert inDegree[other] > 0;
        if (--inDegree[other] == 0) {
          candidates.add(other);
        }
      }
    }
    assert candidates.isEmpty() == (items == graph.n);
  }
}

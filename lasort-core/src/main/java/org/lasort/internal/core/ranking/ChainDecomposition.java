package org.lasort.internal.core.ranking;

import java.util.ArrayList;
import java.util.List;
import org.lasort.internal.core.support.IntList;

/** Splits the graph greedily into disjoint paths, longest first. Each path is a sorted chain. */
final class ChainDecomposition {
  private ChainDecomposition() {}

  /** Returns chains of the unsettled nodes that can still take one of the next {@code places}. */
  static List<int[]> of(AnswerGraph graph, SettledPrefix settled, int places) {
    int[] order = AnswerGraph.sortByKey(settled.unsettledNodes(), graph.values);
    int[] depths = new int[graph.n];
    for (int node : order) {
      for (int k = 0; k < graph.successors[node].size(); k++) {
        int successor = graph.nodeOf[graph.successors[node].get(k)];
        depths[successor] = Math.max(depths[successor], depths[node] + 1);
      }
    }
    // Minus the length of the longest path from each node, so that the longest sorts first. It is 0
    // for a node that is ruled out or already in a chain.
    double[] negatedLengths = new double[graph.n];
    for (int at = order.length - 1; at >= 0; at--) {
      int next = bestSuccessor(graph, order[at], negatedLengths);
      negatedLengths[order[at]] =
          depths[order[at]] >= places ? 0 : (next < 0 ? 0 : negatedLengths[next]) - 1;
    }
    List<int[]> chains = new ArrayList<>();
    for (int first : AnswerGraph.sortByKey(order, negatedLengths)) {
      if (negatedLengths[first] < 0) {
        IntList chain = new IntList();
        for (int node = first; node >= 0; node = bestSuccessor(graph, node, negatedLengths)) {
          chain.add(node);
          negatedLengths[node] = 0;
        }
        chains.add(chain.toArray());
      }
    }
    return chains;
  }

  private static int bestSuccessor(AnswerGraph graph, int node, double[] negatedLengths) {
    int best = -1;
    for (int k = 0; k < graph.successors[node].size(); k++) {
      int successor = graph.nodeOf[graph.successors[node].get(k)];
      best = negatedLengths[successor] < (best < 0 ? 0 : negatedLengths[best]) ? successor : best;
    }
    return best;
  }

  /** The entropy in bits of the chains' interleaving, which is about the cost of merging them. */
  static double entropy(List<int[]> chains) {
    double total = chains.stream().mapToLong(chain -> chain.length).sum();
    double nats = 0;
    for (int[] chain : chains) {
      nats += chain.length * StrictMath.log(total / chain.length);
    }
    return nats / StrictMath.log(2);
  }
}

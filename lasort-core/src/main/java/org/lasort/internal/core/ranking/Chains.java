package org.lasort.internal.core.ranking;

import java.util.ArrayList;
import java.util.List;
import org.lasort.internal.core.support.IntList;

/** Cuts the graph into paths, the longest first. Each is a sorted list. */
final class Chains {
  private Chains() {}

  /** Those of the nodes that are not settled, and may have one of the next so many places. */
  static List<int[]> of(AnswerGraph graph, SettledPrefix settled, int places) {
    int[] order = AnswerGraph.sorted(settled.others(), graph.values);
    int[] depths = new int[graph.n];
    for (int node : order) {
      for (int k = 0; k < graph.above[node].size(); k++) {
        int later = graph.nodeOf[graph.above[node].get(k)];
        depths[later] = Math.max(depths[later], depths[node] + 1);
      }
    }
    // The length of the longest path from each node, as a negative key; 0 once it is taken.
    double[] heights = new double[graph.n];
    for (int at = order.length - 1; at >= 0; at--) {
      int next = bestNext(graph, order[at], heights);
      heights[order[at]] = depths[order[at]] >= places ? 0 : (next < 0 ? 0 : heights[next]) - 1;
    }
    List<int[]> chains = new ArrayList<>();
    for (int first : AnswerGraph.sorted(order, heights)) {
      if (heights[first] < 0) {
        IntList chain = new IntList();
        for (int node = first; node >= 0; node = bestNext(graph, node, heights)) {
          chain.add(node);
          heights[node] = 0;
        }
        chains.add(chain.toArray());
      }
    }
    return chains;
  }

  private static int bestNext(AnswerGraph graph, int node, double[] heights) {
    int best = -1;
    for (int k = 0; k < graph.above[node].size(); k++) {
      int later = graph.nodeOf[graph.above[node].get(k)];
      best = heights[later] < (best < 0 ? 0 : heights[best]) ? later : best;
    }
    return best;
  }

  /** The bits that it takes to say how they interleave: about the most that merging them costs. */
  static double entropy(List<int[]> chains) {
    double total = chains.stream().mapToLong(chain -> chain.length).sum();
    double nats = 0;
    for (int[] chain : chains) {
      nats += chain.length * StrictMath.log(total / chain.length);
    }
    return nats / StrictMath.log(2);
  }
}

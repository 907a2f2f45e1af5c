package org.lasort.internal.core.ranking;

import org.lasort.internal.core.support.IntList;

/**
 * A bidirectional breadth-first search for a path between two nodes. It visits only nodes whose
 * values lie between theirs. The direction with the lower cost so far takes the next step, so if
 * there is no path, the one that finishes has reached the set of nodes that is cheaper to move.
 */
final class PathSearch {
  /**
   * The cost of visiting a node, where an edge costs 1. It is divided by 1 + the node's inversions,
   * because a node that was often out of order is probably the one that should move.
   */
  private static final int NODE_COST = 256;

  /** One direction of the search. {@code node} and {@code edge} index the next edge to follow. */
  private static final class Frontier {
    final IntList reached = new IntList();
    int node;
    int edge;
    long cost;

    void reset() {
      reached.clear();
      cost = 0;
      node = 0;
      edge = 0;
    }

    void visit(int found, int inversions) {
      reached.add(found);
      cost += NODE_COST / (1 + inversions);
    }

    /** Returns the item at the end of the next edge, or -1 if all edges have been followed. */
    int next(IntList[] edges) {
      for (; node < reached.size(); node++, edge = 0) {
        if (edge < edges[reached.get(node)].size()) {
          return edges[reached.get(node)].get(edge++);
        }
      }
      return -1;
    }
  }

  private final Frontier up = new Frontier();
  private final Frontier down = new Frontier();

  /** For each node, the number of the last search that visited it; negated if it went down. */
  private final long[] marks;

  private long searches;
  private boolean upwards;

  PathSearch(int n) {
    marks = new long[n];
  }

  boolean hasPath(AnswerGraph graph, int low, int high) {
    assert low != high && graph.values[low] <= graph.values[high];
    marks[low] = ++searches;
    marks[high] = -searches;
    up.reset();
    up.visit(low, graph.inversions[low]);
    down.reset();
    down.visit(high, graph.inversions[high]);
    while (true) {
      upwards = up.cost == down.cost ? searches % 2 == 0 : up.cost < down.cost;
      Frontier frontier = upwards ? up : down;
      frontier.cost++;
      int item = frontier.next(upwards ? graph.successors : graph.predecessors);
      if (item < 0) {
        return false;
      }
      int node = graph.nodeOf[item];
      long mark = upwards ? searches : -searches;
      if (marks[node] == -mark) {
        return true;
      }
      double value = graph.values[node];
      if (marks[node] != mark && graph.values[low] <= value && value <= graph.values[high]) {
        marks[node] = mark;
        frontier.visit(node, graph.inversions[node]);
      }
    }
  }

  /** After a search that found no path: whether the upward direction finished first. */
  boolean endedUpwards() {
    return upwards;
  }

  /** The nodes that were visited by the direction that finished first. */
  int[] reached() {
    return (upwards ? up : down).reached.toArray();
  }
}

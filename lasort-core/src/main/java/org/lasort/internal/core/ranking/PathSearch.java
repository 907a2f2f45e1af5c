package org.lasort.internal.core.ranking;

import org.lasort.internal.core.support.IntList;

/**
 * Looks for a path between two nodes, from both ends by turns and only among the values between
 * theirs. The side that has cost less so far goes on, so the one that ends is the cheaper to move.
 */
final class PathSearch {
  /**
   * What a node costs, where an edge costs 1. One that has been in upsets costs less: it is the
   * likelier to be far from its predicted place.
   */
  private static final int NODE_COST = 256;

  /** One end of the search, breadth first. */
  private static final class Side {
    final IntList reached = new IntList();
    int node;
    int edge;
    long cost;

    void start() {
      reached.clear();
      cost = 0;
      node = 0;
      edge = 0;
    }

    void reach(int found, int upsets) {
      reached.add(found);
      cost += NODE_COST / (1 + upsets);
    }

    /** The item at the end of its next edge, or -1 if there is none. */
    int next(IntList[] edges) {
      for (; node < reached.size(); node++, edge = 0) {
        if (edge < edges[reached.get(node)].size()) {
          return edges[reached.get(node)].get(edge++);
        }
      }
      return -1;
    }
  }

  private final Side up = new Side();
  private final Side down = new Side();

  /** The number of the search that reached a node from below; its negative if from above. */
  private final long[] marks;

  private long searches;
  private boolean upwards;

  PathSearch(int n) {
    marks = new long[n];
  }

  /** From a node to one whose value is no less. */
  boolean findsPath(AnswerGraph graph, int low, int high) {
    marks[low] = ++searches;
    marks[high] = -searches;
    up.start();
    up.reach(low, graph.upsets[low]);
    down.start();
    down.reach(high, graph.upsets[high]);
    while (true) {
      upwards = up.cost == down.cost ? searches % 2 == 0 : up.cost < down.cost;
      Side side = upwards ? up : down;
      side.cost++;
      int item = side.next(upwards ? graph.above : graph.below);
      if (item < 0) {
        return false;
      }
      int node = graph.nodeOf[item];
      long own = upwards ? searches : -searches;
      if (marks[node] == -own) {
        return true;
      }
      double value = graph.values[node];
      if (marks[node] != own && graph.values[low] <= value && value <= graph.values[high]) {
        marks[node] = own;
        side.reach(node, graph.upsets[node]);
      }
    }
  }

  /** After no path was found: whether the side that ended is the one that went up. */
  boolean endedAbove() {
    return upwards;
  }

  /** All nodes of that side. */
  int[] reached() {
    return (upwards ? up : down).reached.toArray();
  }
}

package org.lasort.internal.core.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.IntList;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * What the answers say. Items that are equal form one <em>node</em>, named by one of them, and an
 * edge joins two nodes of which one was called less. Each node has a value between 0 and n, and the
 * values always agree with the edges. They bound every search of the graph, and are the state of
 * the {@link OrderSampler}.
 */
final class AnswerGraph {
  /** Nodes that must move are put this close beside the one that they pass. */
  private static final double STEP = 1e-4;

  /** Where less room than this is left, all values are spread out anew. */
  private static final double LEAST_STEP = 1e-9;

  final int n;
  final double[] values;

  /** For each item, its node. */
  final int[] nodeOf;

  // For each node, the items that were called less than one of its own, and greater.
  final IntList[] below;
  final IntList[] above;

  /** For each node, its number of items. */
  final int[] sizes;

  /** For each node, the answers on it that went against the values. */
  final int[] upsets;

  /** Links the items of a node in a ring. */
  private final int[] nextEqual;

  private final PathSearch search;

  /** With no answers, and values in the predicted order. */
  AnswerGraph(int[] predicted) {
    n = predicted.length;
    values = new double[n];
    for (int place = 0; place < n; place++) {
      values[predicted[place]] = place + 0.5;
    }
    nodeOf = PredictedOrder.identity(n);
    nextEqual = PredictedOrder.identity(n);
    below = new IntList[n];
    above = new IntList[n];
    Arrays.setAll(below, item -> new IntList());
    Arrays.setAll(above, item -> new IntList());
    upsets = new int[n];
    sizes = new int[n];
    Arrays.fill(sizes, 1);
    search = new PathSearch(n);
  }

  /** The items of a node, in input order. */
  IntStream items(int node) {
    return IntStream.iterate(node, item -> nextEqual[item]).limit(sizes[node]).sorted();
  }

  int edges(int node) {
    return below[node].size() + above[node].size();
  }

  /** Whether the order of two nodes is open. */
  boolean isOpen(int one, int other) {
    boolean rising = values[one] < values[other];
    return one != other && !search.findsPath(this, rising ? one : other, rising ? other : one);
  }

  /**
   * Whether an edge leads from one node to the other. For neighbours in an order, no path does
   * else.
   */
  boolean isLinked(int lesser, int greater) {
    boolean upwards = above[lesser].size() < below[greater].size();
    IntList items = upwards ? above[lesser] : below[greater];
    for (int k = items.size() - 1; k >= 0; k--) {
      if (nodeOf[items.get(k)] == (upwards ? greater : lesser)) {
        return true;
      }
    }
    return false;
  }

  /** Adds an edge between two nodes, unless that would close a cycle. Returns whether it did. */
  boolean addLess(int lesser, int greater) {
    if (values[lesser] >= values[greater]) {
      if (lesser == greater || !turn(greater, lesser)) {
        return false;
      }
      upsets[lesser]++;
      upsets[greater]++;
    }
    above[lesser].add(greater);
    below[greater].add(lesser);
    return true;
  }

  /** Makes one node of two, unless a path joins them. Returns it, or else -1. */
  int join(int one, int other) {
    int low = values[one] < values[other] ? one : other;
    int high = low == one ? other : one;
    if (values[low] < values[high] && !turn(low, high)) {
      return -1;
    }
    int kept = sizes[one] < sizes[other] ? other : one;
    int gone = kept == one ? other : one;
    values[kept] = values[search.endedAbove() ? high : low];
    items(gone).forEach(item -> nodeOf[item] = kept);
    int afterKept = nextEqual[kept];
    nextEqual[kept] = nextEqual[gone];
    nextEqual[gone] = afterKept;
    sizes[kept] += sizes[gone];
    for (IntList[] edges : List.of(below, above)) {
      Arrays.stream(edges[gone].toArray()).forEach(edges[kept]::add);
      edges[gone] = new IntList();
    }
    return kept;
  }

  /**
   * Puts a node's value above that of a higher one, unless a path leads from it to that one. Either
   * it moves up with all that it must push, or the other moves down: whichever costs less.
   */
  private boolean turn(int low, int high) {
    if (search.findsPath(this, low, high)) {
      return false;
    }
    int[] moving = search.reached();
    int direction = search.endedAbove() ? 1 : -1;
    double passed = values[direction > 0 ? high : low];
    double room = direction > 0 ? n - passed : passed;
    for (int node : moving) {
      IntList further = (direction > 0 ? above : below)[node];
      for (int k = 0; k < further.size(); k++) {
        double beyond = direction * (values[nodeOf[further.get(k)]] - passed);
        room = beyond > 0 ? Math.min(room, beyond) : room;
      }
    }
    double step = Math.min(STEP, room / (moving.length + 1));
    if (step < LEAST_STEP) {
      spread();
      return values[low] > values[high] || turn(low, high);
    }
    int[] order = byValue(moving);
    for (int k = 0; k < order.length; k++) {
      values[order[k]] = passed + step * (direction > 0 ? k + 1 : k - order.length);
    }
    return true;
  }

  private void spread() {
    double place = 0;
    for (int node : byValue(nodes())) {
      values[node] = place + sizes[node] / 2.0;
      place += sizes[node];
    }
  }

  int[] nodes() {
    return IntStream.range(0, n).filter(item -> nodeOf[item] == item).toArray();
  }

  private int[] byValue(int[] nodes) {
    return nodes.length == 1 ? nodes : sorted(nodes, values);
  }

  /** Some nodes by a rising key; those with equal keys stay in their order. */
  static int[] sorted(int[] nodes, double[] keys) {
    int[] order =
        PredictedOrder.ofScores(
            Arrays.stream(nodes).mapToDouble(node -> keys[node]).toArray(), Tasks.SEQUENTIAL);
    Arrays.setAll(order, k -> nodes[order[k]]);
    return order;
  }
}

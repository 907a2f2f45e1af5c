package org.lasort.internal.core.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.IntList;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * The accepted answers as a directed acyclic graph. Equal items form one <em>node</em>, identified
 * by one of them, and an edge leads from a lesser node to a greater one.
 *
 * <p>Each node has a <em>value</em> between 0 and n, and the values are kept in topological order
 * as edges are added. They limit each path search, and are also the state of the {@link
 * OrderSampler}.
 */
final class AnswerGraph {
  /** Moved nodes are packed this closely, so that they move little further than they must. */
  private static final double MAX_SPACING = 1e-4;

  /** Closer values could be rounded to the same double, so all values are respaced instead. */
  private static final double MIN_SPACING = 1e-9;

  final int n;
  final double[] values;

  /** For each item, its node. */
  final int[] nodeOf;

  // For each node, the items at the other end of its edges. Use nodeOf to get their nodes.
  final IntList[] predecessors;
  final IntList[] successors;

  /** For each node, its number of items. */
  final int[] sizes;

  /** For each node, how many of its answers contradicted the order of the values at the time. */
  final int[] inversions;

  /** Links the items of each node in a circular list. */
  private final int[] nextEqual;

  private final PathSearch search;

  /** Creates a graph with no edges, and values in the predicted order. */
  AnswerGraph(int[] predicted) {
    n = predicted.length;
    values = new double[n];
    for (int place = 0; place < n; place++) {
      values[predicted[place]] = place + 0.5;
    }
    nodeOf = PredictedOrder.identity(n);
    nextEqual = PredictedOrder.identity(n);
    predecessors = new IntList[n];
    successors = new IntList[n];
    Arrays.setAll(predecessors, item -> new IntList());
    Arrays.setAll(successors, item -> new IntList());
    inversions = new int[n];
    sizes = new int[n];
    Arrays.fill(sizes, 1);
    search = new PathSearch(n);
  }

  /** The items of a node, in input order. */
  IntStream items(int node) {
    return IntStream.iterate(node, item -> nextEqual[item]).limit(sizes[node]).sorted();
  }

  int degree(int node) {
    return predecessors[node].size() + successors[node].size();
  }

  /** Whether the answers so far imply no order between two nodes. */
  boolean isUndecided(int one, int other) {
    boolean rising = values[one] < values[other];
    return one != other && !search.hasPath(this, rising ? one : other, rising ? other : one);
  }

  /** Whether there is a direct edge: the only possible path between nodes with adjacent values. */
  boolean hasEdge(int lesser, int greater) {
    boolean upwards = successors[lesser].size() < predecessors[greater].size();
    IntList items = upwards ? successors[lesser] : predecessors[greater];
    for (int k = items.size() - 1; k >= 0; k--) {
      if (nodeOf[items.get(k)] == (upwards ? greater : lesser)) {
        return true;
      }
    }
    return false;
  }

  /** Adds an edge and returns true, or returns false if the edge would close a cycle. */
  boolean addEdge(int lesser, int greater) {
    assert nodeOf[lesser] == lesser && nodeOf[greater] == greater;
    if (values[lesser] >= values[greater]) {
      if (lesser == greater || !swapOrder(greater, lesser)) {
        return false;
      }
      inversions[lesser]++;
      inversions[greater]++;
    }
    assert values[lesser] < values[greater];
    successors[lesser].add(greater);
    predecessors[greater].add(lesser);
    return true;
  }

  /** Merges two equal nodes and returns the survivor, or -1 if a path already orders them. */
  int merge(int one, int other) {
    assert one != other && nodeOf[one] == one && nodeOf[other] == other;
    int low = values[one] < values[other] ? one : other;
    int high = low == one ? other : one;
    if (values[low] < values[high] && !swapOrder(low, high)) {
      return -1;
    }
    int survivor = sizes[one] < sizes[other] ? other : one;
    int absorbed = survivor == one ? other : one;
    values[survivor] = values[search.endedUpwards() ? high : low];
    items(absorbed).forEach(item -> nodeOf[item] = survivor);
    int afterSurvivor = nextEqual[survivor];
    nextEqual[survivor] = nextEqual[absorbed];
    nextEqual[absorbed] = afterSurvivor;
    sizes[survivor] += sizes[absorbed];
    for (IntList[] edges : List.of(predecessors, successors)) {
      Arrays.stream(edges[absorbed].toArray()).forEach(edges[survivor]::add);
      edges[absorbed] = new IntList();
    }
    return survivor;
  }

  /**
   * Makes the value of {@code low} exceed that of {@code high}, or returns false if a path forbids
   * it. Either {@code low} moves up with the descendants that are in the way, or {@code high} moves
   * down with such ancestors, whichever the {@link PathSearch} found cheaper.
   */
  private boolean swapOrder(int low, int high) {
    if (search.hasPath(this, low, high)) {
      return false;
    }
    int[] moved = search.reached();
    int direction = search.endedUpwards() ? 1 : -1;
    double anchor = values[direction > 0 ? high : low];
    double room = direction > 0 ? n - anchor : anchor;
    for (int node : moved) {
      IntList neighbours = (direction > 0 ? successors : predecessors)[node];
      for (int k = 0; k < neighbours.size(); k++) {
        double distance = direction * (values[nodeOf[neighbours.get(k)]] - anchor);
        room = distance > 0 ? Math.min(room, distance) : room;
      }
    }
    double spacing = Math.min(MAX_SPACING, room / (moved.length + 1));
    if (spacing < MIN_SPACING) {
      respaceValues();
      return values[low] > values[high] || swapOrder(low, high);
    }
    int[] order = byValue(moved);
    for (int k = 0; k < order.length; k++) {
      values[order[k]] = anchor + spacing * (direction > 0 ? k + 1 : k - order.length);
    }
    return true;
  }

  private void respaceValues() {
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
    return nodes.length == 1 ? nodes : sortByKey(nodes, values);
  }

  /** Returns the nodes in ascending order of {@code keys[node]}. The sort is stable. */
  static int[] sortByKey(int[] nodes, double[] keys) {
    int[] order =
        PredictedOrder.ofScores(
            Arrays.stream(nodes).mapToDouble(node -> keys[node]).toArray(), Tasks.SEQUENTIAL);
    Arrays.setAll(order, k -> nodes[order[k]]);
    return order;
  }
}

package org.lasort.internal.core.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lasort.internal.core.support.IntList;

/**
 * Rules nodes out of the wanted places, many in one round. A node is out once it has lost to one
 * that takes the last of those places or a later one. So all that still need such a loss are
 * compared with a <em>pivot</em> that is probably just past the cut.
 */
final class Elimination {
  /** So many nodes are tried as pivots, and judged on so many of those that need one. */
  private static final int MOST_TRIED = 48;

  /** A node that is less likely than this to need a loss waits, as it may have had one. */
  private static final double LEAST_NEED = 0.4;

  /** A pivot that rules out less than this share is not used while a better one can be found. */
  private static final double LEAST_SUCCESS = 0.45;

  /** The same where they are more than one batch, and a few more rounds matter less. */
  private static final double LEAST_SUCCESS_OF_MANY = 0.6;

  /** So many nodes are compared with a pivot at once, whatever is known. */
  private static final int LEAST_BATCH = 96;

  /**
   * Or so many times as many as are ruled out already. A pivot that the samples misjudge wastes all
   * its questions, and those that get past one make the next one better.
   */
  private static final int GROWTH = 4;

  /** For more than one batch, a pivot that is not known to lie past the cut is worth this share. */
  private static final double UNPROVED = 0.8;

  private final AnswerGraph graph;
  private final SettledPrefix settled;
  private final int places;
  private final long width;
  private final Samples samples;
  private final double[] cuts;
  private final List<Integer> needy = new ArrayList<>();

  private final int ruledOut;
  private int pivot;
  private double success = -1;

  /** For the first so many places. The first {@code contenders} nodes are being sorted. */
  Elimination(
      AnswerGraph graph,
      SettledPrefix settled,
      Samples samples,
      int places,
      int contenders,
      long width) {
    this.width = width;
    this.graph = graph;
    this.settled = settled;
    this.places = places;
    this.samples = samples;
    cuts = samples.cuts(places);
    int[] order = samples.order();
    for (int at = contenders; at < order.length; at++) {
      if (samples.wasDrawn(order[at]) && need(order[at]) >= LEAST_NEED) {
        needy.add(order[at]);
      }
    }
    ruledOut = order.length - contenders - needy.size();
    int from = Math.max(0, Math.min(places, contenders) - MOST_TRIED / 4);
    int stride = 1 + (contenders - from) / MOST_TRIED;
    for (int at = contenders - 1; at >= from && !needy.isEmpty(); at -= stride) {
      tryPivot(order[at]);
    }
  }

  /** The chance that a node has one of the wanted places. */
  double relevance(int node) {
    return 1 - Samples.chanceLess(cuts, samples.of(node));
  }

  /** The chance that all of its losses are to nodes before the cut. */
  private double need(int node) {
    double[] bound = new double[samples.count];
    IntList items = graph.below[node];
    for (int k = 0; k < items.size(); k++) {
      double[] values = samples.of(graph.nodeOf[items.get(k)]);
      Arrays.setAll(bound, sample -> Math.max(bound[sample], values[sample]));
    }
    return Samples.chanceLess(bound, cuts);
  }

  /** Whether it and the nodes that are known to precede it fill the places. */
  private boolean isKnownPastCut(int node) {
    BitSet seen = new BitSet();
    IntList found = new IntList();
    found.add(node);
    int items = 0;
    for (int at = 0; at < found.size() && items < places; at++) {
      items += graph.sizes[found.get(at)];
      IntList earlier = graph.below[found.get(at)];
      for (int k = 0; k < earlier.size(); k++) {
        int other = graph.nodeOf[earlier.get(k)];
        if (!seen.get(other) && !settled.contains(other)) {
          seen.set(other);
          found.add(other);
        }
      }
    }
    return items >= places;
  }

  private void tryPivot(int node) {
    double[] values = samples.of(node);
    double[] own = new double[values.length];
    Arrays.setAll(
        own, sample -> values[sample] < cuts[sample] ? Double.POSITIVE_INFINITY : values[sample]);
    int tried = Math.min(MOST_TRIED, needy.size());
    double sum = 0;
    for (int k = 0; k < tried; k++) {
      sum +=
          Samples.chanceLess(own, samples.of(needy.get((int) ((k + 0.5) * needy.size() / tried))));
    }
    double share = sum / tried;
    share *= share > success && isLarge() && !isKnownPastCut(node) ? UNPROVED : 1;
    if (share > success) {
      success = share;
      pivot = node;
    }
  }

  /** Whether there are too many to rule out in one batch, or in two rounds. */
  boolean isLarge() {
    return needy.size() > Math.min(LEAST_BATCH, 2 * width);
  }

  boolean hasGoodPivot() {
    return success >= (isLarge() ? LEAST_SUCCESS_OF_MANY : LEAST_SUCCESS);
  }

  /** Adds questions for nodes that need one and have none, from all along the order. */
  void addTo(QuestionPlan plan, int[] loads) {
    int count = (int) Math.min(needy.size(), Math.max(LEAST_BATCH, (long) GROWTH * ruledOut));
    for (int k = 0; k < count; k++) {
      int node = needy.get((int) ((k + 0.5) * needy.size() / count));
      if (loads[node] == 0) {
        loads[node]++;
        plan.add(pivot, node);
      }
    }
  }
}

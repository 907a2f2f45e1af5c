package org.lasort.internal.core.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lasort.internal.core.support.IntList;

/**
 * Rules many nodes out of the wanted places in one round. The <em>cutoff</em> is the last wanted
 * place, and a node is ruled out once it is known to follow a node at or past the cutoff. So the
 * remaining nodes are all compared with one pivot that is probably just past the cutoff.
 */
final class PivotElimination {
  /** Limits the time to choose a pivot: about this many are tried, each against this many nodes. */
  private static final int MAX_TRIALS = 48;

  /** The trials start this many nodes before the estimated cutoff, as that may be off. */
  private static final int TRIALS_BEFORE_CUTOFF = MAX_TRIALS / 4;

  /** A node is skipped if the probability that it is not yet ruled out is below this. */
  private static final double MIN_PROBABILITY_REMAINING = 0.4;

  /** A pivot that would rule out a smaller fraction is used only if nothing else can be asked. */
  private static final double MIN_SUCCESS_RATE = 0.45;

  /** With many nodes remaining, a poor pivot wastes more and an extra round matters less. */
  private static final double MIN_SUCCESS_RATE_IF_LARGE = 0.6;

  /** A round may always compare this many nodes with the pivot. */
  private static final int MIN_BATCH = 96;

  /**
   * A larger batch is limited to this many times the nodes already ruled out. A misjudged pivot
   * wastes its whole batch, and the nodes that precede it improve the choice of the next pivot.
   */
  private static final int BATCH_GROWTH = 4;

  /** With many nodes remaining, this discount favours pivots that are proved past the cutoff. */
  private static final double UNPROVED_DISCOUNT = 0.8;

  private final AnswerGraph graph;
  private final SettledPrefix settled;
  private final int places;
  private final long width;
  private final Samples samples;
  private final double[] cutoffs;

  /** The nodes after the contenders that are probably not ruled out yet. */
  private final List<Integer> remaining = new ArrayList<>();

  private final int ruledOut;
  private int pivot;
  private double bestSuccessRate = -1;

  /** Chooses a pivot among the first {@code contenders} nodes, which are being sorted. */
  PivotElimination(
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
    cutoffs = samples.cutoffs(places);
    int[] order = samples.order();
    for (int at = contenders; at < order.length; at++) {
      if (samples.wasSampled(order[at])
          && probabilityNotRuledOut(order[at]) >= MIN_PROBABILITY_REMAINING) {
        remaining.add(order[at]);
      }
    }
    ruledOut = order.length - contenders - remaining.size();
    int from = Math.max(0, Math.min(places, contenders) - TRIALS_BEFORE_CUTOFF);
    int stride = 1 + (contenders - from) / MAX_TRIALS;
    for (int at = contenders - 1; at >= from && !remaining.isEmpty(); at -= stride) {
      tryPivot(order[at]);
    }
  }

  /** The probability that a node takes one of the wanted places. */
  double relevance(int node) {
    return 1 - Samples.probabilityLess(cutoffs, samples.valuesOf(node));
  }

  /** The probability that all of a node's predecessors lie before the cutoff. */
  private double probabilityNotRuledOut(int node) {
    double[] bound = new double[samples.count];
    IntList items = graph.predecessors[node];
    for (int k = 0; k < items.size(); k++) {
      double[] values = samples.valuesOf(graph.nodeOf[items.get(k)]);
      Arrays.setAll(bound, sample -> Math.max(bound[sample], values[sample]));
    }
    return Samples.probabilityLess(bound, cutoffs);
  }

  /** Whether a node and its unsettled ancestors are enough to fill the wanted places. */
  private boolean isProvedPastCutoff(int node) {
    BitSet seen = new BitSet();
    IntList found = new IntList();
    found.add(node);
    int items = 0;
    for (int at = 0; at < found.size() && items < places; at++) {
      items += graph.sizes[found.get(at)];
      IntList predecessors = graph.predecessors[found.get(at)];
      for (int k = 0; k < predecessors.size(); k++) {
        int other = graph.nodeOf[predecessors.get(k)];
        if (!seen.get(other) && !settled.contains(other)) {
          seen.set(other);
          found.add(other);
        }
      }
    }
    return items >= places;
  }

  /** Estimates the fraction that a pivot would rule out. Before the cutoff, it rules out none. */
  private void tryPivot(int node) {
    double[] values = samples.valuesOf(node);
    double[] pivotValues = new double[values.length];
    Arrays.setAll(
        pivotValues,
        sample -> values[sample] < cutoffs[sample] ? Double.POSITIVE_INFINITY : values[sample]);
    int tried = Math.min(MAX_TRIALS, remaining.size());
    double sum = 0;
    for (int k = 0; k < tried; k++) {
      sum += Samples.probabilityLess(pivotValues, samples.valuesOf(evenlySpaced(k, tried)));
    }
    double rate = sum / tried;
    rate *=
        rate > bestSuccessRate && isLarge() && !isProvedPastCutoff(node) ? UNPROVED_DISCOUNT : 1;
    if (rate > bestSuccessRate) {
      bestSuccessRate = rate;
      pivot = node;
    }
  }

  /** Whether too many nodes remain for one batch, or for two rounds. */
  boolean isLarge() {
    return remaining.size() > Math.min(MIN_BATCH, 2 * width);
  }

  boolean hasGoodPivot() {
    return bestSuccessRate >= (isLarge() ? MIN_SUCCESS_RATE_IF_LARGE : MIN_SUCCESS_RATE);
  }

  /** Pairs the pivot with an evenly spaced batch of remaining nodes that have no open question. */
  void addTo(QuestionPlan plan, int[] openCounts) {
    int count =
        (int) Math.min(remaining.size(), Math.max(MIN_BATCH, (long) BATCH_GROWTH * ruledOut));
    for (int k = 0; k < count; k++) {
      int node = evenlySpaced(k, count);
      if (openCounts[node] == 0) {
        openCounts[node]++;
        plan.add(pivot, node);
      }
    }
  }

  private int evenlySpaced(int k, int count) {
    return remaining.get((int) ((k + 0.5) * remaining.size() / count));
  }
}

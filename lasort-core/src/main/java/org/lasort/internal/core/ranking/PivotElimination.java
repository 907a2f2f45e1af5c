package org.lasort.internal.core.ranking;

import java.util.Arrays;
import org.lasort.internal.core.support.IntList;

/**
 * Rules many nodes out of the wanted places in one round. The <em>cutoff</em> is the last wanted
 * place, and a node is ruled out once it is known to follow a node at or past the cutoff. So the
 * remaining nodes are all compared with one pivot that is probably just past the cutoff.
 *
 * <p>A pivot is a bet on the samples, and so on the prediction. If it lies before the cutoff, or
 * far past it, the whole batch is wasted. Therefore the stake is limited: while more than {@link
 * #MAX_BATCH} nodes remain, no pivot counts as good, and they play a {@link KnockoutRound} instead.
 */
final class PivotElimination {
  /**
   * The most questions that are staked on a pivot. It lets a list of 100 items, the usual size in
   * reranking, be ruled out in one round, and is under a tenth of the questions for 1,000 items.
   */
  static final int MAX_BATCH = 96;

  /** Limits the time to choose a pivot: about this many are tried, each against this many nodes. */
  private static final int MAX_TRIALS = 48;

  /** The trials start this many nodes before the estimated cutoff, as that may be off. */
  private static final int TRIALS_BEFORE_CUTOFF = MAX_TRIALS / 4;

  /** A node is skipped if the probability that it is not yet ruled out is below this. */
  private static final double MIN_PROBABILITY_REMAINING = 0.4;

  /** A pivot that would rule out a smaller fraction is no better than a knockout round. */
  private static final double MIN_SUCCESS_RATE = 0.45;

  /** The same if the batch takes several rounds anyway, so that a pivot saves fewer of them. */
  private static final double MIN_SUCCESS_RATE_IF_LARGE = 0.75;

  private final AnswerGraph graph;
  private final long width;
  private final Samples samples;
  private final double[] cutoffs;

  /** The nodes after the contenders that are probably not ruled out yet. */
  private final int[] remaining;

  private int pivot;
  private double bestSuccessRate = -1;

  /** Chooses a pivot among the first {@code contenders} nodes, which are being sorted. */
  PivotElimination(AnswerGraph graph, Samples samples, int places, int contenders, long width) {
    this.width = width;
    this.graph = graph;
    this.samples = samples;
    cutoffs = samples.cutoffs(places);
    int[] order = samples.order();
    remaining =
        Arrays.stream(order, contenders, order.length)
            .filter(samples::wasSampled)
            .filter(node -> probabilityNotRuledOut(node) >= MIN_PROBABILITY_REMAINING)
            .toArray();
    if (0 < remaining.length && remaining.length <= MAX_BATCH) {
      int from = Math.max(0, Math.min(places, contenders) - TRIALS_BEFORE_CUTOFF);
      int stride = 1 + (contenders - from) / MAX_TRIALS;
      for (int at = contenders - 1; at >= from; at -= stride) {
        tryPivot(order[at]);
      }
    }
  }

  int[] remaining() {
    return remaining;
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

  /** Estimates the fraction that a pivot would rule out. Before the cutoff, it rules out none. */
  private void tryPivot(int node) {
    double[] values = samples.valuesOf(node);
    double[] pivotValues = new double[values.length];
    Arrays.setAll(
        pivotValues,
        sample -> values[sample] < cutoffs[sample] ? Double.POSITIVE_INFINITY : values[sample]);
    int tried = Math.min(MAX_TRIALS, remaining.length);
    double sum = 0;
    for (int k = 0; k < tried; k++) {
      sum += Samples.probabilityLess(pivotValues, samples.valuesOf(evenlySpaced(k, tried)));
    }
    double rate = sum / tried;
    if (rate > bestSuccessRate) {
      bestSuccessRate = rate;
      pivot = node;
    }
  }

  /** Whether a pivot was chosen, however poor. */
  boolean hasPivot() {
    return bestSuccessRate >= 0;
  }

  /** Whether there is a pivot, and its batch would take more than two rounds. */
  boolean isLarge() {
    return hasPivot() && remaining.length > 2 * width;
  }

  boolean hasGoodPivot() {
    return bestSuccessRate >= (isLarge() ? MIN_SUCCESS_RATE_IF_LARGE : MIN_SUCCESS_RATE);
  }

  /** Pairs the pivot with the remaining nodes that have no open question. */
  void addTo(QuestionPlan plan, int[] openCounts) {
    assert hasPivot();
    for (int node : remaining) {
      if (openCounts[node] == 0) {
        openCounts[node]++;
        plan.add(pivot, node);
      }
    }
  }

  private int evenlySpaced(int k, int count) {
    return remaining[(int) ((k + 0.5) * remaining.length / count)];
  }
}

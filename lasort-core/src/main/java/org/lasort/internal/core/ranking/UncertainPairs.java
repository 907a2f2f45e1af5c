package org.lasort.internal.core.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Finds the pairs whose answer is about equally likely either way, and so is the most informative.
 * Their <em>uncertainty</em> is 4p(1 - p), where p is the probability of one answer. An answer
 * changes what is known about both nodes, so each pass over the pairs uses a node only once.
 */
final class UncertainPairs {
  /** Uncertain pairs are close in the median order, so a node is tried with only the next few. */
  private static final int LOOKAHEAD = 6;

  /** Priority added per doubling of a pair's spread, since such nodes need the most rounds. */
  private static final double SPREAD_BONUS = 0.03;

  /** A node with under this fraction of its partner's spread is a pivot, and may be used again. */
  private static final double PIVOT_SPREAD_RATIO = 0.25;

  /** The first pass takes a less uncertain pair only if it is adjacent, and so must be asked. */
  private static final double MIN_UNCERTAINTY = 0.6;

  /** The same limit for later passes, which only fill a round. */
  private static final double MIN_FILLER_UNCERTAINTY = 0.3;

  /** A greedy matching ends with its worst pairs, so the first pass stops at this fraction of n. */
  private static final double FIRST_PASS_FRACTION = 0.4;

  private static final int MIN_FIRST_PASS = 16;

  private record Pair(int one, int other, double uncertainty, boolean neighbours) {}

  private final Samples samples;
  private final List<Pair> pairs = new ArrayList<>();

  /** For each node, the number of its open and planned questions. */
  private final int[] openCounts;

  /**
   * Finds the pairs among the first {@code nodes} nodes of the median order.
   *
   * @param relevance gives the probability that a node takes one of the wanted places
   */
  UncertainPairs(
      AnswerGraph graph,
      Samples samples,
      int nodes,
      IntToDoubleFunction relevance,
      int[] openCounts) {
    this.samples = samples;
    this.openCounts = openCounts;
    int[] order = samples.order();
    List<Pair> found = new ArrayList<>();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int at = 0; at < nodes; at++) {
      int one = order[at];
      for (int next = at + 1; next < Math.min(nodes, at + 1 + LOOKAHEAD); next++) {
        int other = order[next];
        boolean neighbours = next == at + 1 && !graph.hasEdge(one, other);
        boolean drawn = samples.wasSampled(one) || samples.wasSampled(other);
        double probability =
            drawn ? Samples.probabilityLess(samples.valuesOf(one), samples.valuesOf(other)) : 1;
        double uncertainty = 4 * probability * (1 - probability);
        if (neighbours || uncertainty >= MIN_FILLER_UNCERTAINTY) {
          found.add(new Pair(one, other, uncertainty, neighbours));
          double spread = samples.spread(one) + samples.spread(other);
          costs.add(
              -uncertainty
                  - SPREAD_BONUS * Bits.length((int) spread)
                  - Math.min(relevance.applyAsDouble(one), relevance.applyAsDouble(other)));
        }
      }
    }
    Arrays.stream(PredictedOrder.ofScores(costs.build().toArray(), Tasks.SEQUENTIAL))
        .forEach(k -> pairs.add(found.get(k)));
  }

  /** Adds the pairs whose nodes have fewer than {@code pass} questions. The first pass is 1. */
  void addPass(int pass, QuestionPlan plan) {
    List<Pair> unused = new ArrayList<>();
    int maxPlanSize =
        pass > 1
            ? Integer.MAX_VALUE
            : plan.size()
                + Math.max(MIN_FIRST_PASS, (int) (FIRST_PASS_FRACTION * openCounts.length));
    for (Pair pair : pairs) {
      boolean countsForOne =
          samples.spread(pair.one) >= PIVOT_SPREAD_RATIO * samples.spread(pair.other);
      boolean countsForOther =
          samples.spread(pair.other) >= PIVOT_SPREAD_RATIO * samples.spread(pair.one);
      if (plan.size() < maxPlanSize
          && (pass > 1 || pair.neighbours || pair.uncertainty >= MIN_UNCERTAINTY)
          && (!countsForOne || openCounts[pair.one] < pass)
          && (!countsForOther || openCounts[pair.other] < pass)) {
        openCounts[pair.one] += countsForOne ? 1 : 0;
        openCounts[pair.other] += countsForOther ? 1 : 0;
        plan.add(pair.one, pair.other);
      } else {
        unused.add(pair);
      }
    }
    pairs.clear();
    pairs.addAll(unused);
  }
}

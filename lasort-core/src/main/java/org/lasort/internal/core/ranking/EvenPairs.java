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
 * Pairs whose answer is about as likely one way as the other, and so says the most. They are found
 * among near neighbours in the order of the medians. An answer changes what is known of its two
 * nodes, so each pass over the pairs takes a node only once.
 */
final class EvenPairs {
  /** A node is tried with so many of those after it. */
  private static final int REACH = 6;

  /** Nodes that have far to go come first, by so much for each doubling: they need most rounds. */
  private static final double SPREAD_BONUS = 0.03;

  /**
   * A node whose spread is less than this part of its partner's is a mere pivot, free for others.
   */
  private static final double PIVOT = 0.25;

  /** Pairs that are less even than this are asked only if they are neighbours. */
  private static final double LEAST_EVENNESS = 0.6;

  /** The same for spare pairs. */
  private static final double LEAST_SPARE_EVENNESS = 0.3;

  /** The last pairs of a matching are its poorest, so a first pass has at most this share of n. */
  private static final double PASS_SHARE = 0.4;

  private static final int LEAST_PASS = 16;

  private record Pair(int one, int other, double evenness, boolean neighbours) {}

  private final Samples samples;
  private final List<Pair> pairs = new ArrayList<>();

  /** For each node, the open and planned questions that count against it. */
  private final int[] loads;

  /**
   * Finds the pairs among the first nodes of the order.
   *
   * @param relevance for a node, the chance that its place is wanted
   */
  EvenPairs(
      AnswerGraph graph, Samples samples, int nodes, IntToDoubleFunction relevance, int[] loads) {
    this.samples = samples;
    this.loads = loads;
    int[] order = samples.order();
    List<Pair> found = new ArrayList<>();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int at = 0; at < nodes; at++) {
      int one = order[at];
      for (int next = at + 1; next < Math.min(nodes, at + 1 + REACH); next++) {
        int other = order[next];
        boolean neighbours = next == at + 1 && !graph.isLinked(one, other);
        boolean drawn = samples.wasDrawn(one) || samples.wasDrawn(other);
        double chance = drawn ? Samples.chanceLess(samples.of(one), samples.of(other)) : 1;
        double evenness = 4 * chance * (1 - chance);
        if (neighbours || evenness >= LEAST_SPARE_EVENNESS) {
          found.add(new Pair(one, other, evenness, neighbours));
          double spread = samples.spread(one) + samples.spread(other);
          costs.add(
              -evenness
                  - SPREAD_BONUS * Bits.length((int) spread)
                  - Math.min(relevance.applyAsDouble(one), relevance.applyAsDouble(other)));
        }
      }
    }
    Arrays.stream(PredictedOrder.ofScores(costs.build().toArray(), Tasks.SEQUENTIAL))
        .forEach(k -> pairs.add(found.get(k)));
  }

  /** Adds the pairs whose nodes have fewer than {@code pass} questions, counted from 1. */
  void addPass(int pass, QuestionPlan plan) {
    List<Pair> left = new ArrayList<>();
    int most =
        pass > 1
            ? Integer.MAX_VALUE
            : plan.size() + Math.max(LEAST_PASS, (int) (PASS_SHARE * loads.length));
    for (Pair pair : pairs) {
      boolean oneCounts = samples.spread(pair.one) >= PIVOT * samples.spread(pair.other);
      boolean otherCounts = samples.spread(pair.other) >= PIVOT * samples.spread(pair.one);
      if (plan.size() < most
          && (pass > 1 || pair.neighbours || pair.evenness >= LEAST_EVENNESS)
          && (!oneCounts || loads[pair.one] < pass)
          && (!otherCounts || loads[pair.other] < pass)) {
        loads[pair.one] += oneCounts ? 1 : 0;
        loads[pair.other] += otherCounts ? 1 : 0;
        plan.add(pair.one, pair.other);
      } else {
        left.add(pair);
      }
    }
    pairs.clear();
    pairs.addAll(left);
  }
}

package org.lasort.internal.core.ranking;

import java.util.Arrays;

/**
 * Matches between the candidates for the next place. Every item but one must lose once, so only
 * second losses are waste, and those come from losing to an item that takes a wanted place. So the
 * two weakest meet, and the winner takes over the loser's strength, as in Huffman's code.
 */
final class Knockout {
  /** In places: the best few are about equally likely to be wanted. */
  private static final double SHIFT = 3;

  private final double[] strengths;

  Knockout(int n) {
    strengths = new double[n];
  }

  /** Makes each node as strong as it is likely to be near the next place, after so many. */
  void weigh(Samples samples, int settled) {
    for (int node : samples.nodes) {
      strengths[node] = samples.mean(node, value -> 1 / (Math.max(0, value - settled) + SHIFT));
    }
  }

  /** Notes that a candidate has lost to a node, or become part of it. */
  void note(int winner, int loser) {
    strengths[winner] += strengths[loser];
  }

  /** Those that are much stronger than the second weakest wait for its match. */
  QuestionPlan plan(SettledPrefix settled, int[] loads) {
    int[] free =
        AnswerGraph.sorted(
            Arrays.stream(settled.candidates()).filter(node -> loads[node] == 0).toArray(),
            strengths);
    QuestionPlan plan = new QuestionPlan();
    for (int at = 1; at < free.length && strengths[free[at]] <= 2 * strengths[free[1]]; at += 2) {
      plan.add(free[at - 1], free[at]);
    }
    return plan;
  }
}

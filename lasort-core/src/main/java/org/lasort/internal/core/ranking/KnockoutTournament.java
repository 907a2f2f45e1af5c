package org.lasort.internal.core.ranking;

import java.util.Arrays;

/**
 * Finds the next place by matches between the {@linkplain SettledPrefix candidates}. Every item but
 * one must lose once, so only second losses are wasted, and an item needs one if it lost to an item
 * that then takes a wanted place. Likely winners should therefore play few matches. As in Huffman
 * coding, the two lightest nodes meet, and the winner adds the loser's weight to its own.
 */
final class KnockoutTournament {
  /** Added to a node's distance from the next place, so that the best few weigh about the same. */
  private static final double DISTANCE_OFFSET = 3;

  /** A node that outweighs the second lightest by more than this waits for that match's winner. */
  private static final double MAX_WEIGHT_RATIO = 2;

  private final double[] weights;

  KnockoutTournament(int n) {
    weights = new double[n];
  }

  /** Weighs each node by how close its samples are to the first unsettled place. */
  void updateWeights(Samples samples, int settled) {
    for (int node : samples.nodes) {
      weights[node] =
          samples.mean(node, value -> 1 / (Math.max(0, value - settled) + DISTANCE_OFFSET));
    }
  }

  /** Records that a candidate has lost to a node, or has been merged into it. */
  void recordWin(int winner, int loser) {
    weights[winner] += weights[loser];
  }

  /** Pairs the lightest candidates that have no open question. */
  QuestionPlan plan(SettledPrefix settled, int[] openCounts) {
    int[] idle =
        AnswerGraph.sortByKey(
            Arrays.stream(settled.candidates()).filter(node -> openCounts[node] == 0).toArray(),
            weights);
    QuestionPlan plan = new QuestionPlan();
    for (int at = 1;
        at < idle.length && weights[idle[at]] <= MAX_WEIGHT_RATIO * weights[idle[1]];
        at += 2) {
      plan.add(idle[at - 1], idle[at]);
    }
    return plan;
  }
}

package org.lasort.internal.core.ranking;

import java.util.BitSet;

/** Rough estimates of the questions that a ranking has yet to ask. */
final class QuestionsLeft {
  /** The questions for each uncertain step of a search, as measured on noisy predictions. */
  private static final double QUESTIONS_PER_STEP = 0.9;

  /** The prediction is assumed useless until this many answers agree with it, then perfect. */
  private static final int ANSWERS_TO_TRUST = 16;

  private QuestionsLeft() {}

  /** The estimate for as long as no answer has contradicted the prediction. */
  static long whilePredictionHolds(int n, int k, int answers) {
    double withoutPrediction = n - k + k * Math.max(1, log2(n) - 1);
    return (answers < ANSWERS_TO_TRUST ? Math.round(withoutPrediction) : n - 1) - answers;
  }

  /** Counts a search for each wanted place, and one question for each node still to rule out. */
  static long of(AnswerGraph graph, Samples samples, int places) {
    int[] order = samples.order();
    BitSet ruledOut = new BitSet();
    double questions = 0;
    for (int at = 0; at < order.length; at++) {
      int node = order[at];
      if (at < places) {
        boolean linked = at == 0 || graph.hasEdge(order[at - 1], node);
        questions += Math.max(linked ? 0 : 1, QUESTIONS_PER_STEP * uncertainSteps(samples, at));
      } else if (!ruledOut.get(node)) {
        questions++;
      }
      for (int k = 0; at + 1 >= places && k < graph.successors[node].size(); k++) {
        ruledOut.set(graph.nodeOf[graph.successors[node].get(k)]);
      }
    }
    return Math.round(questions);
  }

  /**
   * Counts the steps of a binary search for a node's place. Each doubling of the distance in the
   * median order adds the uncertainty, 4p(1 - p), of the node's order with the node that far away.
   */
  private static double uncertainSteps(Samples samples, int at) {
    int[] order = samples.order();
    double[] values = samples.valuesOf(order[at]);
    int direction = at < order.length / 2 ? 1 : -1;
    double steps = 0;
    for (int distance = 1; distance <= order.length / 2; distance *= 2) {
      double[] other = samples.valuesOf(order[at + direction * distance]);
      double probability = Samples.probabilityLess(values, other);
      steps += 4 * probability * (1 - probability);
    }
    return steps;
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }
}

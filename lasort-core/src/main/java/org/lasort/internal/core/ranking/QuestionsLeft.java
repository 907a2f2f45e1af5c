package org.lasort.internal.core.ranking;

import java.util.BitSet;

/** Rough estimates of the questions that a ranking has yet to ask. */
final class QuestionsLeft {
  /** A node with some spread takes about log2 of this share of it. */
  private static final double SPREAD_SHARE = 0.65;

  /** After so many answers that agree with the predictions, those are taken to be right. */
  private static final int TRUSTED = 16;

  private QuestionsLeft() {}

  /** Before any answer has gone against the predictions. At first they count as useless. */
  static long whileTrusted(int n, int k, int answers) {
    double useless = n - k + k * Math.max(1, log2(n) - 1);
    return (answers < TRUSTED ? Math.round(useless) : n - 1) - answers;
  }

  /** A search for each node in the wanted places, and a loss for each other that lacks one. */
  static long of(AnswerGraph graph, Samples samples, int places) {
    int[] order = samples.order();
    BitSet ruledOut = new BitSet();
    double questions = 0;
    for (int at = 0; at < order.length; at++) {
      int node = order[at];
      if (at < places) {
        boolean linked = at == 0 || graph.isLinked(order[at - 1], node);
        questions +=
            Math.max(linked ? 0 : 1, log2(Math.max(1, SPREAD_SHARE * samples.spread(node))));
      } else if (!ruledOut.get(node)) {
        questions++;
      }
      for (int k = 0; at + 1 >= places && k < graph.above[node].size(); k++) {
        ruledOut.set(graph.nodeOf[graph.above[node].get(k)]);
      }
    }
    return Math.round(questions);
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }
}

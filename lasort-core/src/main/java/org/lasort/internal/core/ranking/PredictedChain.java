package org.lasort.internal.core.ranking;

import java.util.Arrays;

/**
 * The questions that prove the predicted order, n - 1 in all, for as long as no answer has gone
 * against it.
 */
final class PredictedChain {
  /** Beyond the wanted places, so many more are checked before the rest is ruled out at once. */
  private static final int MARGIN = 4;

  private final AnswerGraph graph;
  private final SettledPrefix settled;

  /** The items that have a score, in its order. */
  private final int[] chain;

  private final int[] placeOf;
  private boolean holds = true;

  PredictedChain(AnswerGraph graph, SettledPrefix settled, double[] scores, int[] predicted) {
    this.graph = graph;
    this.settled = settled;
    chain = Arrays.stream(predicted).filter(item -> !Double.isNaN(scores[item])).toArray();
    placeOf = new int[predicted.length];
    for (int place = 0; place < predicted.length; place++) {
      placeOf[predicted[place]] = place;
    }
  }

  void note(int first, int second, int sign) {
    holds &=
        sign * (placeOf[first] - placeOf[second]) >= 0
            && Math.max(placeOf[first], placeOf[second]) < chain.length;
  }

  boolean holds() {
    return holds;
  }

  /** Ends the trust in it. */
  void abandon() {
    holds = false;
  }

  /**
   * Its next questions for the first k places. If the chain breaks, they should have been good ones
   * anyway: neighbours that share no item, or for a knockout the last items first.
   */
  QuestionPlan plan(int k, boolean knockout) {
    QuestionPlan plan = new QuestionPlan();
    int head = (int) Math.min(chain.length, (long) k + k / 2 + MARGIN);
    if (knockout) {
      for (int place = chain.length - 1; place > 0; place--) {
        addLink(plan, place, place < head);
      }
      return plan;
    }
    for (int first = 1; first <= 2 && (plan.size() == 0 || head < chain.length); first++) {
      for (int place = first; place < head; place += 2) {
        addLink(plan, place, true);
      }
    }
    // The last of the head is not checked from above, and may be an outlier that all would beat.
    boolean checked = plan.size() == 0;
    for (int place = head; checked && place < chain.length; place++) {
      if (settled.isCandidate(graph.nodeOf[chain[place]])) {
        plan.add(graph.nodeOf[chain[head - 2]], graph.nodeOf[chain[place]]);
      }
    }
    return plan;
  }

  private void addLink(QuestionPlan plan, int place, boolean inHead) {
    int lesser = graph.nodeOf[chain[place - 1]];
    int greater = graph.nodeOf[chain[place]];
    if (lesser != greater
        && !settled.contains(lesser)
        && (inHead ? !graph.isLinked(lesser, greater) : settled.isCandidate(greater))) {
      plan.add(lesser, greater);
    }
  }
}

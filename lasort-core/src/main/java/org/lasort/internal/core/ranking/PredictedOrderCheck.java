package org.lasort.internal.core.ranking;

import java.util.Arrays;

/** Verifies the predicted order with n - 1 questions, until an answer contradicts it. */
final class PredictedOrderCheck {
  /** The <em>head</em>, 1.5 k + MARGIN items, is verified before the rest is ruled out in bulk. */
  private static final int MARGIN = 4;

  private final AnswerGraph graph;
  private final SettledPrefix settled;

  /** The items that have a score, in predicted order. */
  private final int[] chain;

  private final int[] placeOf;
  private boolean holds = true;

  PredictedOrderCheck(AnswerGraph graph, SettledPrefix settled, double[] scores, int[] predicted) {
    this.graph = graph;
    this.settled = settled;
    chain = Arrays.stream(predicted).filter(item -> !Double.isNaN(scores[item])).toArray();
    placeOf = new int[predicted.length];
    for (int place = 0; place < predicted.length; place++) {
      placeOf[predicted[place]] = place;
    }
  }

  void recordAnswer(int first, int second, int sign) {
    holds &=
        sign * (placeOf[first] - placeOf[second]) >= 0
            && Math.max(placeOf[first], placeOf[second]) < chain.length;
  }

  boolean holds() {
    return holds;
  }

  void abandon() {
    holds = false;
  }

  /**
   * Plans the next questions for the first k places. They are ordered to be useful even if the
   * prediction fails: disjoint pairs of neighbours first, or for a knockout the last items first.
   */
  QuestionPlan plan(int k, boolean knockout) {
    QuestionPlan plan = new QuestionPlan();
    int headSize = (int) Math.min(chain.length, (long) k + k / 2 + MARGIN);
    if (knockout) {
      for (int place = chain.length - 1; place > 0; place--) {
        addLink(plan, place, place < headSize);
      }
      return plan;
    }
    for (int first = 1; first <= 2 && (plan.size() == 0 || headSize < chain.length); first++) {
      for (int place = first; place < headSize; place += 2) {
        addLink(plan, place, true);
      }
    }
    // The pivot is the second to last item of the head. The last has not been compared with a
    // successor, so it may be an outlier that rules nothing out.
    boolean checked = plan.size() == 0;
    for (int place = headSize; checked && place < chain.length; place++) {
      if (settled.isCandidate(graph.nodeOf[chain[place]])) {
        plan.add(graph.nodeOf[chain[headSize - 2]], graph.nodeOf[chain[place]]);
      }
    }
    return plan;
  }

  private void addLink(QuestionPlan plan, int place, boolean inHead) {
    int lesser = graph.nodeOf[chain[place - 1]];
    int greater = graph.nodeOf[chain[place]];
    if (lesser != greater
        && !settled.contains(lesser)
        && (inHead ? !graph.hasEdge(lesser, greater) : settled.isCandidate(greater))) {
      plan.add(lesser, greater);
    }
  }
}

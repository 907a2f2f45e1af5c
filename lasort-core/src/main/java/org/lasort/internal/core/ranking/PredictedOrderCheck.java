package org.lasort.internal.core.ranking;

import java.util.Arrays;
import org.lasort.internal.core.support.Seeds;

/** Verifies the predicted order with n - 1 questions, until an answer contradicts it. */
final class PredictedOrderCheck {
  /** The <em>head</em>, 1.5 k + MARGIN items, is verified before the rest is ruled out in bulk. */
  private static final int MARGIN = 4;

  /**
   * A pivot that would lose to a fifth of the items wins this many times in under 1 of 1,000 tries.
   */
  private static final int SAMPLE_SIZE = 32;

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
    if (plan.size() == 0 && headSize < chain.length) {
      addElimination(plan, graph.nodeOf[chain[headSize - 2]], headSize);
    }
    return plan;
  }

  /**
   * Compares the items after the head with a pivot. A head that is in order may still belong
   * elsewhere, so a large batch waits until a random sample, one item from each of equal stretches,
   * has tested the pivot.
   */
  private void addElimination(QuestionPlan plan, int pivot, int headSize) {
    int tail = chain.length - headSize;
    int sampleSize = tail <= PivotElimination.MAX_BATCH ? tail : SAMPLE_SIZE;
    for (int stratum = 0; stratum < sampleSize; stratum++) {
      int from = (int) ((long) stratum * tail / sampleSize);
      int to = (int) ((stratum + 1L) * tail / sampleSize);
      addIfCandidate(plan, pivot, headSize + from + Math.floorMod(Seeds.mix(stratum), to - from));
    }
    if (plan.size() == 0) {
      for (int place = headSize; place < chain.length; place++) {
        addIfCandidate(plan, pivot, place);
      }
    }
  }

  private void addIfCandidate(QuestionPlan plan, int pivot, int place) {
    int node = graph.nodeOf[chain[place]];
    if (node != pivot && settled.isCandidate(node)) {
      plan.add(pivot, node);
    }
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

package org.lasort.internal.core.ranking;

import java.util.BitSet;
import org.lasort.internal.core.model.values.ValueModel;
import org.lasort.internal.core.support.IntList;

/**
 * Draws orders that agree with all answers, each as likely as the {@link ValueModel} makes it. A
 * <em>sweep</em> draws the value of one node after another anew, between those of its neighbours in
 * the graph: Gibbs sampling. The draws are seeded, so the same calls give the same questions.
 */
final class OrderSampler {
  /** All nodes are swept so many times whenever one answer for so many items has come. */
  private static final int UPKEEP_SWEEPS = 3;

  /** Or so many times, if no samples were drawn in between, as when a ranking is resumed. */
  private static final int CATCH_UP_SWEEPS = 48;

  private static final int ITEMS_PER_UPKEEP = 8;

  /** The number of samples is this over the number of nodes, within the limits below. */
  private static final int DRAWS = 100_000;

  private static final int LEAST_SAMPLES = 32;
  private static final int MOST_SAMPLES = 64;

  /** One sweep in so many comes before the first sample, so that the last answers take effect. */
  private static final int BURN_IN_SHARE = 4;

  /** With no more nodes than this, all are sampled, and not only those whose place is in doubt. */
  private static final int FEW_NODES = 256;

  /** In standard deviations: how clearly the values must run against the predictions. */
  private static final double BACKWARDS = 3;

  /** One, and one to undo it. Predictions that call for more are neither way round. */
  private static final int MOST_REVERSALS = 2;

  private final AnswerGraph graph;
  private final SettledPrefix settled;
  private final ValueModel model;

  /** Of a linear congruential generator, with Knuth's constants. */
  private long random;

  private int answersSinceUpkeep;
  private boolean sampled;

  // The answers that were the first on an item, and how many more agreed with its prediction than
  // not.
  private int firstAnswers;
  private int agreement;

  private int reversals;

  OrderSampler(AnswerGraph graph, SettledPrefix settled, ValueModel model) {
    this.graph = graph;
    this.settled = settled;
    this.model = model;
  }

  /** Keeps up with the answers, also with those that nobody asked for. */
  void noteAnswer(int lesser, int greater) {
    if (graph.edges(lesser) == 1 || graph.edges(greater) == 1) {
      noteFirstAnswer(model.centre(greater) - model.centre(lesser));
    }
    if (++answersSinceUpkeep > graph.n / ITEMS_PER_UPKEEP) {
      answersSinceUpkeep = 0;
      int[] nodes = graph.nodes();
      for (int sweep = 0; sweep < (sampled ? UPKEEP_SWEEPS : CATCH_UP_SWEEPS); sweep++) {
        sweep(nodes);
      }
      sampled = false;
      reverseIfBackwards(nodes);
    }
  }

  /** The values show that the predictions are backwards only once most items have been asked. */
  private void noteFirstAnswer(double predictedLead) {
    firstAnswers++;
    agreement += predictedLead > 0 ? 1 : predictedLead < 0 ? -1 : 0;
    if (agreement < -(BACKWARDS + 1) * Math.sqrt(firstAnswers)) {
      reverse();
    }
  }

  private void reverse() {
    if (++reversals > MOST_REVERSALS) {
      return;
    }
    model.reverse();
    firstAnswers = 0;
    agreement = 0;
    for (int node : graph.nodes()) {
      if (graph.edges(node) == 0) {
        graph.values[node] = graph.n - graph.values[node];
      }
    }
  }

  private void reverseIfBackwards(int[] nodes) {
    double middle = graph.n / 2.0;
    double sum = 0;
    double squares = 0;
    for (int node : nodes) {
      double product = (graph.values[node] - middle) * (model.centre(node) - middle);
      if (!Double.isNaN(product) && graph.edges(node) > 0) {
        sum += product;
        squares += product * product;
      }
    }
    if (sum < -BACKWARDS * Math.sqrt(squares)) {
      reverse();
    }
  }

  /** Samples of the nodes that are not settled, of which the first {@code places} are wanted. */
  Samples sample(int places) {
    sampled = true;
    int[] open = settled.others();
    int[] drawn = open.length <= FEW_NODES ? open : inDoubt(open, places);
    int count = Math.max(LEAST_SAMPLES, Math.min(MOST_SAMPLES, DRAWS / Math.max(1, drawn.length)));
    double[][] samples = new double[drawn.length][count];
    for (int sample = -count / BURN_IN_SHARE; sample < count; sample++) {
      sweep(drawn);
      for (int k = 0; sample >= 0 && k < drawn.length; k++) {
        samples[k][sample] = graph.values[drawn[k]];
      }
    }
    return new Samples(graph, open, drawn, samples, count);
  }

  /**
   * Saves time: the nodes that the present values put beside one to which they are not linked. Well
   * past the wanted places, only those count that have lost to no node there.
   */
  private int[] inDoubt(int[] open, int places) {
    int[] order = AnswerGraph.sorted(open, graph.values);
    int near = (int) Math.min(order.length, 2L * places + FEW_NODES);
    BitSet doubtful = new BitSet();
    for (int at = 1; at < near; at++) {
      if (!graph.isLinked(order[at - 1], order[at])) {
        doubtful.set(order[at - 1]);
        doubtful.set(order[at]);
      }
    }
    double cut = graph.values[order[Math.max(0, near - FEW_NODES / 2)]];
    for (int at = near; at < order.length; at++) {
      doubtful.set(order[at], lowerBound(order[at]) < cut);
    }
    return doubtful.stream().toArray();
  }

  /** Reflecting each value after the draws is over-relaxation: they get round much sooner. */
  private void sweep(int[] nodes) {
    for (int node : nodes) {
      double low = lowerBound(node);
      double high = upperBound(node);
      random = random * 6364136223846793005L + 1442695040888963407L;
      set(node, model.draw(node, low, high, (random >>> 11) * 0x1p-53), low, high);
    }
    model.learn();
    for (int node : nodes) {
      double low = lowerBound(node);
      double high = upperBound(node);
      set(node, model.reflect(node, graph.values[node], low, high), low, high);
    }
  }

  /** Rounding must not bring a value level with a bound. */
  private void set(int node, double value, double low, double high) {
    if (low < value && value < high) {
      graph.values[node] = value;
    }
  }

  private double lowerBound(int node) {
    IntList items = graph.below[node];
    double bound = 0;
    for (int k = 0; k < items.size(); k++) {
      bound = Math.max(bound, graph.values[graph.nodeOf[items.get(k)]]);
    }
    return bound;
  }

  private double upperBound(int node) {
    IntList items = graph.above[node];
    double bound = graph.n;
    for (int k = 0; k < items.size(); k++) {
      bound = Math.min(bound, graph.values[graph.nodeOf[items.get(k)]]);
    }
    return bound;
  }
}

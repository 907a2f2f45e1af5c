package org.lasort.internal.core.ranking;

import java.util.BitSet;
import org.lasort.internal.core.model.values.ValueModel;
import org.lasort.internal.core.support.IntList;

/**
 * Draws random orders that agree with all answers, by Gibbs sampling from the {@link ValueModel}. A
 * <em>sweep</em> redraws the value of each node in turn, between the values of its predecessors and
 * successors. The generator has a fixed seed, so the same calls give the same questions.
 */
final class OrderSampler {
  /** After every n / 8 answers, all nodes are swept, so that the model keeps up with them. */
  private static final int REFRESH_DIVISOR = 8;

  private static final int REFRESH_SWEEPS = 3;

  /** A refresh needs more sweeps if nothing was sampled since the last, as when resuming. */
  private static final int CATCH_UP_SWEEPS = 48;

  /** Limits the time of a plan: it takes TARGET_DRAWS / nodes samples, within the bounds below. */
  private static final int TARGET_DRAWS = 100_000;

  private static final int MIN_SAMPLES = 32;
  private static final int MAX_SAMPLES = 64;

  /** A quarter as many sweeps as samples are discarded first, so that new answers take effect. */
  private static final int BURN_IN_DIVISOR = 4;

  /** Up to this many unsettled nodes, it is cheap to sample all, not only the uncertain ones. */
  private static final int SMALL_GRAPH = 256;

  /** The prediction is reversed if the values disagree with it by this many standard errors. */
  private static final double REVERSAL_Z_SCORE = 3;

  /** The same for the test on first answers, which runs after each of them. */
  private static final double EARLY_REVERSAL_Z_SCORE = 4;

  /** Allows one reversal and its undoing. A prediction that asks for more has no direction. */
  private static final int MAX_REVERSALS = 2;

  // Knuth's constants for a 64-bit linear congruential generator.
  private static final long LCG_MULTIPLIER = 6364136223846793005L;
  private static final long LCG_INCREMENT = 1442695040888963407L;

  private final AnswerGraph graph;
  private final SettledPrefix settled;
  private final ValueModel model;

  /** The current value of each node: the graph's own array, except in a {@link #fork}. */
  private final double[] values;

  private long randomState;
  private int answersSinceRefresh;
  private boolean sampledRecently;

  // Of the answers that were the first for one of their nodes: their number, and those that agreed
  // with the prediction minus those that did not.
  private int firstAnswers;
  private int netAgreement;

  private int reversals;

  OrderSampler(AnswerGraph graph, SettledPrefix settled, ValueModel model) {
    this(graph, settled, model, graph.values);
  }

  private OrderSampler(
      AnswerGraph graph, SettledPrefix settled, ValueModel model, double[] values) {
    this.graph = graph;
    this.settled = settled;
    this.model = model;
    this.values = values;
  }

  /** Returns a copy whose sampling leaves this sampler alone. It is valid until the next answer. */
  OrderSampler fork() {
    OrderSampler fork = new OrderSampler(graph, settled, new ValueModel(model), values.clone());
    fork.randomState = randomState;
    return fork;
  }

  void recordAnswer(int lesser, int greater) {
    if (graph.degree(lesser) == 1 || graph.degree(greater) == 1) {
      recordFirstAnswer(model.centre(greater) - model.centre(lesser));
    }
    if (++answersSinceRefresh > graph.n / REFRESH_DIVISOR) {
      answersSinceRefresh = 0;
      int[] nodes = graph.nodes();
      for (int sweep = 0; sweep < (sampledRecently ? REFRESH_SWEEPS : CATCH_UP_SWEEPS); sweep++) {
        sweep(nodes);
      }
      sampledRecently = false;
      reverseIfBackwards(nodes);
    }
  }

  /** Detects a reversed prediction early. The values show it only once most nodes have edges. */
  private void recordFirstAnswer(double predictedDifference) {
    firstAnswers++;
    netAgreement += predictedDifference > 0 ? 1 : predictedDifference < 0 ? -1 : 0;
    if (netAgreement < -EARLY_REVERSAL_Z_SCORE * Math.sqrt(firstAnswers)) {
      reverse();
    }
  }

  private void reverse() {
    if (++reversals > MAX_REVERSALS) {
      return;
    }
    model.reverse();
    firstAnswers = 0;
    netAgreement = 0;
    for (int node : graph.nodes()) {
      if (graph.degree(node) == 0) {
        values[node] = graph.n - values[node];
      }
    }
  }

  /** Reverses the prediction if it is clearly negatively correlated with the values. */
  private void reverseIfBackwards(int[] nodes) {
    double middle = graph.n / 2.0;
    double sum = 0;
    double squares = 0;
    for (int node : nodes) {
      double product = (values[node] - middle) * (model.centre(node) - middle);
      if (!Double.isNaN(product) && graph.degree(node) > 0) {
        sum += product;
        squares += product * product;
      }
    }
    if (sum < -REVERSAL_Z_SCORE * Math.sqrt(squares)) {
      reverse();
    }
  }

  /** Samples the unsettled nodes, of which the first {@code places} are wanted. */
  Samples sample(int places) {
    sampledRecently = true;
    int[] unsettled = settled.unsettledNodes();
    int[] drawn = unsettled.length <= SMALL_GRAPH ? unsettled : uncertainNodes(unsettled, places);
    int count =
        Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, TARGET_DRAWS / Math.max(1, drawn.length)));
    double[][] samples = new double[drawn.length][count];
    for (int sample = -count / BURN_IN_DIVISOR; sample < count; sample++) {
      sweep(drawn);
      for (int k = 0; sample >= 0 && k < drawn.length; k++) {
        samples[k][sample] = values[drawn[k]];
      }
    }
    return new Samples(graph, values, unsettled, drawn, samples, count);
  }

  /**
   * Saves time: selects the nodes worth sampling. In the head of the current order, those are
   * adjacent nodes with no edge between them. Far past the wanted places, they are the nodes that
   * have no predecessor which is also far past those places.
   */
  private int[] uncertainNodes(int[] unsettled, int places) {
    int[] order = AnswerGraph.sortByKey(unsettled, values);
    int headSize = (int) Math.min(order.length, 2L * places + SMALL_GRAPH);
    BitSet uncertain = new BitSet();
    for (int at = 1; at < headSize; at++) {
      if (!graph.hasEdge(order[at - 1], order[at])) {
        uncertain.set(order[at - 1]);
        uncertain.set(order[at]);
      }
    }
    double cutoff = values[order[Math.max(0, headSize - SMALL_GRAPH / 2)]];
    for (int at = headSize; at < order.length; at++) {
      uncertain.set(order[at], lowerBound(order[at]) < cutoff);
    }
    return uncertain.stream().toArray();
  }

  /** Redraws each value, then reflects each. Such over-relaxation makes the sampler mix faster. */
  private void sweep(int[] nodes) {
    for (int node : nodes) {
      double low = lowerBound(node);
      double high = upperBound(node);
      assert low <= values[node] && values[node] <= high;
      randomState = randomState * LCG_MULTIPLIER + LCG_INCREMENT;
      double uniform = (randomState >>> 11) * 0x1p-53; // The top 53 bits, scaled to [0, 1).
      setIfInside(node, model.draw(node, low, high, uniform), low, high);
    }
    model.learn();
    for (int node : nodes) {
      double low = lowerBound(node);
      double high = upperBound(node);
      setIfInside(node, model.reflect(node, values[node], low, high), low, high);
    }
  }

  /** Ignores NaN and values that were rounded onto a bound, so the order stays strict. */
  private void setIfInside(int node, double value, double low, double high) {
    if (low < value && value < high) {
      values[node] = value;
    }
  }

  private double lowerBound(int node) {
    IntList items = graph.predecessors[node];
    double bound = 0;
    for (int k = 0; k < items.size(); k++) {
      bound = Math.max(bound, values[graph.nodeOf[items.get(k)]]);
    }
    return bound;
  }

  private double upperBound(int node) {
    IntList items = graph.successors[node];
    double bound = graph.n;
    for (int k = 0; k < items.size(); k++) {
      bound = Math.min(bound, values[graph.nodeOf[items.get(k)]]);
    }
    return bound;
  }
}

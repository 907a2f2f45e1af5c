package org.lasort.internal.core.ranking;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sampled values of the nodes that are not settled. One that was not drawn has one value in all.
 */
final class Samples {
  final int[] nodes;
  final int count;

  /** About how many draws it took as long as. */
  final long work;

  private final AnswerGraph graph;
  private final double[] @Nullable [] samples;
  private final double[] medians;
  private final double[] spreads;
  private int @Nullable [] order;

  Samples(AnswerGraph graph, int[] open, int[] drawn, double[][] values, int count) {
    this.graph = graph;
    this.count = count;
    work = (long) drawn.length * count + 2L * graph.n;
    samples = new double[graph.n][];
    medians = graph.values.clone();
    spreads = new double[graph.n];
    nodes = open;
    for (int k = 0; k < drawn.length; k++) {
      samples[drawn[k]] = values[k];
    }
  }

  /** The nodes by their medians. Like every sample, this order agrees with the answers. */
  int[] order() {
    if (order == null) {
      double[] sorted = new double[count];
      for (int node : nodes) {
        double[] values = samples[node];
        if (values != null) {
          System.arraycopy(values, 0, sorted, 0, count);
          Arrays.sort(sorted);
          medians[node] = sorted[count / 2];
          spreads[node] = sorted[count - 1 - count / 8] - sorted[count / 8];
        }
      }
      order = AnswerGraph.sorted(nodes, medians);
    }
    return order;
  }

  boolean wasDrawn(int node) {
    return samples[node] != null;
  }

  /** A node's value in each sample. */
  double[] of(int node) {
    double[] found = samples[node];
    if (found == null) {
      found = new double[count];
      Arrays.fill(found, medians[node]);
    }
    return found;
  }

  /** The mean over the samples of a function of a node's value. */
  double mean(int node, DoubleUnaryOperator function) {
    double[] values = samples[node];
    if (values == null) {
      return function.applyAsDouble(medians[node]);
    }
    double sum = 0;
    for (double value : values) {
      sum += function.applyAsDouble(value);
    }
    return sum / count;
  }

  /** The width of the middle three quarters of its values, once {@link #order} is known. */
  double spread(int node) {
    return spreads[node];
  }

  /** The share of the samples in which one value is less than the other. */
  static double chanceLess(double[] one, double[] other) {
    long less = 0;
    for (int sample = 0; sample < one.length; sample++) {
      less += Double.doubleToRawLongBits(one[sample] - other[sample]) >>> 63;
    }
    return (double) less / one.length;
  }

  /** In each sample, the value of the node that takes the last of so many places. */
  double[] cuts(int places) {
    // As many nodes as are sure to fill the places, and any that may come before one of those.
    int[] order = order();
    int last = 0;
    for (int items = graph.sizes[order[0]]; items < places; items += graph.sizes[order[last]]) {
      last++;
    }
    double bound =
        IntStream.rangeClosed(0, last)
            .mapToDouble(at -> Arrays.stream(of(order[at])).max().orElseThrow())
            .max()
            .orElseThrow();
    int[] near =
        Arrays.stream(order).filter(node -> wasDrawn(node) || medians[node] <= bound).toArray();
    double[] cuts = new double[count];
    double[] keys = new double[graph.n];
    for (int sample = 0; sample < count; sample++) {
      for (int node : near) {
        double[] own = samples[node];
        keys[node] = own == null ? medians[node] : own[sample];
      }
      int[] sorted =
          AnswerGraph.sorted(
              Arrays.stream(near).filter(node -> keys[node] <= bound).toArray(), keys);
      for (int at = 0, items = 0; items < places; items += graph.sizes[sorted[at++]]) {
        cuts[sample] = keys[sorted[at]];
      }
    }
    return cuts;
  }
}

package org.lasort.internal.core.ranking;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sampled values of the unsettled nodes. A node that was not sampled has a constant value. */
final class Samples {
  /** A spread leaves out an eighth of the samples at each end, so that outliers do not count. */
  private static final int TAIL_DIVISOR = 8;

  final int[] nodes;
  final int count;

  /** The approximate time that the sampling took, counted in draws of one value. */
  final long work;

  private final AnswerGraph graph;
  private final double[] @Nullable [] samples;
  private final double[] medians;
  private final double[] spreads;

  private int @Nullable [] order;

  Samples(
      AnswerGraph graph,
      double[] current,
      int[] unsettled,
      int[] drawn,
      double[][] values,
      int count) {
    this.graph = graph;
    this.count = count;
    work = (long) drawn.length * count + 2L * graph.n;
    samples = new double[graph.n][];
    medians = current.clone();
    spreads = new double[graph.n];
    nodes = unsettled;
    for (int k = 0; k < drawn.length; k++) {
      samples[drawn[k]] = values[k];
    }
  }

  /** Returns the nodes by their median values. Like each sample, this is a topological order. */
  int[] order() {
    if (order == null) {
      double[] sorted = new double[count];
      for (int node : nodes) {
        double[] values = samples[node];
        if (values != null) {
          System.arraycopy(values, 0, sorted, 0, count);
          Arrays.sort(sorted);
          medians[node] = sorted[count / 2];
          int tail = count / TAIL_DIVISOR;
          spreads[node] = sorted[count - 1 - tail] - sorted[tail];
        }
      }
      order = AnswerGraph.sortByKey(nodes, medians);
    }
    return order;
  }

  boolean wasSampled(int node) {
    return samples[node] != null;
  }

  /** A node's value in each sample. */
  double[] valuesOf(int node) {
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

  /** The width of the middle three quarters of a node's values. */
  double spread(int node) {
    assert order != null : "order() computes the spreads";
    return spreads[node];
  }

  /** The fraction of samples with {@code one < other}, counted by the difference's sign bit. */
  static double probabilityLess(double[] one, double[] other) {
    long less = 0;
    for (int sample = 0; sample < one.length; sample++) {
      less += Double.doubleToRawLongBits(one[sample] - other[sample]) >>> 63;
    }
    return (double) less / one.length;
  }

  /** Returns, for each sample, the value of the node that takes the last of the wanted places. */
  double[] cutoffs(int places) {
    // The first nodes of the order fill the places in every sample, so no cutoff exceeds their
    // greatest value. Only nodes up to that bound need to be sorted.
    int[] order = order();
    int last = 0;
    for (int items = graph.sizes[order[0]]; items < places; items += graph.sizes[order[last]]) {
      last++;
    }
    double bound =
        IntStream.rangeClosed(0, last)
            .mapToDouble(at -> Arrays.stream(valuesOf(order[at])).max().orElseThrow())
            .max()
            .orElseThrow();
    int[] eligible =
        Arrays.stream(order).filter(node -> wasSampled(node) || medians[node] <= bound).toArray();
    double[] cutoffs = new double[count];
    double[] keys = new double[graph.n];
    for (int sample = 0; sample < count; sample++) {
      for (int node : eligible) {
        double[] values = samples[node];
        keys[node] = values == null ? medians[node] : values[sample];
      }
      int[] sorted =
          AnswerGraph.sortByKey(
              Arrays.stream(eligible).filter(node -> keys[node] <= bound).toArray(), keys);
      for (int at = 0, items = 0; items < places; items += graph.sizes[sorted[at++]]) {
        cutoffs[sample] = keys[sorted[at]];
      }
    }
    return cutoffs;
  }
}

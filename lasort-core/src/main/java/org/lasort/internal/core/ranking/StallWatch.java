package org.lasort.internal.core.ranking;

import org.lasort.internal.core.support.Bits;

/**
 * Notices when the sampled orders have stopped paying. They take each item's error to be its own,
 * so where whole runs have moved, they make questions look even that are not.
 */
final class StallWatch {
  /** A whole sort is looked at after this share of n answers, and at least so many. */
  private static final double PERIOD = 0.5;

  private static final int LEAST_PERIOD = 100;

  /** It has stalled if an answer has lowered the entropy of the chains by fewer bits than this. */
  private static final double LEAST_BITS = 0.3;

  /** That needs long chains, which leave no more than this share of n log2 n bits. */
  private static final double MOST_LEFT = 0.6;

  /** Any ranking has stalled after this many answers for each item, and log2 n for each place. */
  private static final double MOST_PER_ITEM = 2.5;

  private final AnswerGraph graph;
  private final SettledPrefix settled;
  private final boolean whole;
  private final int period;
  private final long mostAnswers;
  private double entropy = Double.POSITIVE_INFINITY;
  private int answers;
  private boolean stalled;

  StallWatch(AnswerGraph graph, SettledPrefix settled, int k) {
    this.graph = graph;
    this.settled = settled;
    whole = k == graph.n;
    period = Math.max(LEAST_PERIOD, (int) (PERIOD * graph.n));
    mostAnswers = (long) (MOST_PER_ITEM * graph.n) + LEAST_PERIOD + (long) k * Bits.length(graph.n);
  }

  void noteAnswer() {
    stalled |= ++answers > mostAnswers;
    if (whole && !stalled && answers % period == 0) {
      double before = entropy;
      entropy = Chains.entropy(Chains.of(graph, settled, graph.n));
      stalled =
          before - entropy < LEAST_BITS * period
              && entropy < MOST_LEFT * graph.n * Bits.length(graph.n);
    }
  }

  boolean hasStalled() {
    return stalled;
  }
}

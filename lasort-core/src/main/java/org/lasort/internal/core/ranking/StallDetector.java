package org.lasort.internal.core.ranking;

import org.lasort.internal.core.support.Bits;

/**
 * Detects that sampled orders no longer yield informative questions. The model assumes independent
 * errors, so where whole runs are displaced, pairs look uncertain that are not.
 */
final class StallDetector {
  /** Measuring progress is O(n), so a full sort does it every max(n / 2, MIN_PERIOD) answers. */
  private static final double PERIOD_FRACTION = 0.5;

  private static final int MIN_PERIOD = 100;

  /** An ideal answer lowers the entropy of the chains by 1 bit. Less than this is a stall. */
  private static final double MIN_BITS_PER_ANSWER = 0.3;

  /** Merging pays only with long chains, whose entropy is below this fraction of n log2 n. */
  private static final double MAX_ENTROPY_FRACTION = 0.6;

  /** Any ranking stalls after about 2.5 n + k log2 n answers, which bounds the worst case. */
  private static final double MAX_ANSWERS_PER_ITEM = 2.5;

  private final AnswerGraph graph;
  private final SettledPrefix settled;
  private final boolean fullSort;
  private final int period;
  private final long maxAnswers;
  private double entropy = Double.POSITIVE_INFINITY;
  private int answers;
  private boolean stalled;

  StallDetector(AnswerGraph graph, SettledPrefix settled, int k) {
    this.graph = graph;
    this.settled = settled;
    fullSort = k == graph.n;
    period = Math.max(MIN_PERIOD, (int) (PERIOD_FRACTION * graph.n));
    maxAnswers =
        (long) (MAX_ANSWERS_PER_ITEM * graph.n) + MIN_PERIOD + (long) k * Bits.length(graph.n);
  }

  void recordAnswer() {
    stalled |= ++answers > maxAnswers;
    if (fullSort && !stalled && answers % period == 0) {
      double before = entropy;
      entropy = ChainDecomposition.entropy(ChainDecomposition.of(graph, settled, graph.n));
      stalled =
          before - entropy < MIN_BITS_PER_ANSWER * period
              && entropy < MAX_ENTROPY_FRACTION * graph.n * Bits.length(graph.n);
    }
  }

  boolean hasStalled() {
    return stalled;
  }
}

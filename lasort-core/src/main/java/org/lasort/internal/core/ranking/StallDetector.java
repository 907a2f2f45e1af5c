package org.lasort.internal.core.ranking;

import java.util.List;
import org.lasort.internal.core.support.Bits;

/**
 * Detects that sampled orders no longer yield informative questions. The model assumes independent
 * errors, so where whole runs are displaced, pairs look uncertain that are not.
 */
final class StallDetector {
  /** Measuring progress is O(n), so it is done every max(n / 2, MIN_PERIOD) answers. */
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
  private final int k;
  private final int period;
  private final long maxAnswers;

  // The entropy of the chains one period ago and two periods ago.
  private double lastEntropy = Double.POSITIVE_INFINITY;
  private double secondLastEntropy = Double.POSITIVE_INFINITY;

  private int answers;
  private boolean stalled;

  StallDetector(AnswerGraph graph, SettledPrefix settled, int k) {
    this.graph = graph;
    this.settled = settled;
    this.k = k;
    period = Math.max(MIN_PERIOD, (int) (PERIOD_FRACTION * graph.n));
    maxAnswers =
        (long) (MAX_ANSWERS_PER_ITEM * graph.n) + MIN_PERIOD + (long) k * Bits.length(graph.n);
  }

  void recordAnswer() {
    stalled |= ++answers > maxAnswers;
    if (!stalled && answers % period == 0 && settled.items() < k) {
      List<int[]> chains = ChainDecomposition.of(graph, settled, k - settled.items());
      double entropy = ChainDecomposition.entropy(chains);
      stalled = shouldMerge(entropy);
      secondLastEntropy = lastEntropy;
      lastEntropy = entropy;
    }
  }

  /**
   * The chains are chosen greedily, so their entropy is noisy, and a healthy ranking has a slow
   * period now and then. A stall must therefore last two periods, unless merging is so cheap that
   * it pays even with the answers so far counted against it.
   */
  private boolean shouldMerge(double entropy) {
    // Merging must also cost less than a search for each of the k places.
    double maxEntropy = Math.min(MAX_ENTROPY_FRACTION * graph.n, k) * Bits.length(graph.n);
    double minProgress = MIN_BITS_PER_ANSWER * period;
    return (lastEntropy - entropy < minProgress && answers + entropy < maxEntropy)
        || (secondLastEntropy - entropy < 2 * minProgress && entropy < maxEntropy);
  }

  boolean hasStalled() {
    return stalled;
  }
}

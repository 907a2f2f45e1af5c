package org.lasort.internal.baselines.rounds;

/** A way to find the first places. */
@FunctionalInterface
public interface Selection {
  /** The k least of at least as many items, in order, given all in predicted order. */
  int[] top(int k, int[] predicted, RoundJudge judge);
}

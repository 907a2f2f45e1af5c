package org.lasort.internal.baselines.rounds;

/** An algorithm that finds the k least items. */
@FunctionalInterface
public interface Selection {
  /** Returns the k least items in order, given all items, at least k, in predicted order. */
  int[] top(int k, int[] predicted, RoundJudge judge);
}

package org.lasort;

/** Makes a ranking for each list. A plug-in implements this to add a ranker to the harness. */
@FunctionalInterface
public interface RankingFactory {
  /**
   * Creates a ranking with no answers. Several threads may call this at once.
   *
   * @param k how many of the first places are wanted, at most the number of items
   * @param scores a prediction for each item: a lower score is earlier, and NaN is unknown
   * @param budget the most questions that will be answered
   * @param seed the only source of randomness
   * @return a ranking of the items {@code 0..scores.length-1}
   */
  ActiveRanking create(int k, double[] scores, long budget, long seed);
}

package org.lasort.internal.report.results;

/**
 * How near a ranking came to the true order.
 *
 * @param topFound the share of the true top k that is in its first k places
 * @param wrongPairs the share of the pairs of unequal items that it has in the wrong order
 */
public record RankingQuality(double topFound, double wrongPairs) {
  /** For a ranking whose judge is the truth: it is checked, and not graded. */
  public static final RankingQuality NONE = new RankingQuality(Double.NaN, Double.NaN);
}

package org.lasort.internal.report.results;

/**
 * A row of {@code weights.csv}, for a sorter that learns which predictor to trust. It holds one
 * predictor's share of the total weight after {@code placed} items were inserted, in the first
 * repetition.
 */
public record Weight(Cell cell, String algorithm, int placed, int predictor, double share) {}

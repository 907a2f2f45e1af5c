package org.lasort.internal.report.results;

/**
 * The properties of an instance that do not depend on the algorithm. Each error measure is the sum
 * of log2(error + 2) over all items. An unknown figure is NaN.
 *
 * @param seed the seed that the workload was given
 * @param floor the information-theoretic lower bound on the clean comparisons
 * @param logDisplacement the displacement error, which bounds Displacement Sort
 * @param logLeft the left error, which bounds the left one-sided sort
 * @param logRight the right error, which bounds the right one-sided sort
 * @param logMinSide the lesser of each item's left and right error, which bounds Double-Hoover Sort
 * @param logDirty the dirty error of the best predictor, which bounds Dirty-Clean Sort
 * @param dirtyEstimated whether {@code logDirty} comes from a sample of the pairs
 * @param control the control experiment; known only in the first repetition on a user's table, from
 *     format 2 on
 */
public record InstanceFacts(
    long seed,
    double floor,
    double logDisplacement,
    double logLeft,
    double logRight,
    double logMinSide,
    double logDirty,
    boolean dirtyEstimated,
    Control control) {
  public InstanceFacts with(Control other) {
    return new InstanceFacts(
        seed,
        floor,
        logDisplacement,
        logLeft,
        logRight,
        logMinSide,
        logDirty,
        dirtyEstimated,
        other);
  }
}

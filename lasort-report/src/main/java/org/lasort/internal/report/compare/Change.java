package org.lasort.internal.report.compare;

import static java.util.Comparator.comparing;

import java.util.Comparator;

/**
 * One figure, as the old and the new run measured it.
 *
 * @param subject the algorithm and input
 * @param metric "clean" or "dirty" for a count, or the comparator's id for a timing
 * @param basis what kind of figure it is
 * @param before the old run's figure
 * @param after the new run's figure
 * @param outcome whether it got worse or better
 * @param remark what the outcome rests on, where the figures do not show that
 * @param isReference whether it is a reference sorter's time, which is never a regression
 */
record Change(
    Subject subject,
    String metric,
    Basis basis,
    Estimate before,
    Estimate after,
    Outcome outcome,
    String remark,
    boolean isReference) {
  /** Orders changes by outcome, and then the largest change first. */
  static final Comparator<Change> BY_SEVERITY =
      comparing(Change::outcome).thenComparingDouble(change -> -Math.abs(Math.log(change.ratio())));

  /** The kind of figure that is compared. */
  enum Basis {
    /** The total comparisons over the seeds that both runs have. */
    TOTALS,
    /** The mean comparisons per sort, for runs with no seed in common. */
    MEANS,
    /** The time per sort, for runs with no reference sorter in common. */
    TIMES,
    /** The time divided by a reference sorter's time. */
    RATIOS
  }

  /** Returns the new figure divided by the old one. */
  double ratio() {
    return after.value() / before.value();
  }

  boolean isRegression() {
    return outcome == Outcome.WORSE && !isReference;
  }

  boolean isTiming() {
    return basis == Basis.TIMES || basis == Basis.RATIOS;
  }
}

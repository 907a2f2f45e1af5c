package org.lasort.internal.report.results;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.nullsFirst;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.CsvWriter;

/**
 * What a ranking is asked for.
 *
 * @param top how many of the first places to find, or {@link #ALL}
 * @param width the maximum number of questions in a round, or {@link #ALL}
 * @param judge who answers; null for the truth, with which the order must be exact
 * @param effort what sets the budget of questions, or {@link #NO_BUDGET}
 */
public record RankingGoal(int top, int width, @Nullable NoisyJudge judge, double effort) {
  /** No limit. */
  public static final int ALL = Integer.MAX_VALUE;

  /** The effort of a ranker that asks until it is done. */
  public static final double NO_BUDGET = Double.NaN;

  public static final Comparator<RankingGoal> ORDER =
      Comparator.comparing(RankingGoal::judge, nullsFirst(comparingDouble(NoisyJudge::noise)))
          .thenComparingInt(RankingGoal::top)
          .thenComparingInt(RankingGoal::width)
          .thenComparingDouble(RankingGoal::effort);

  /** The goal of an exact ranking. */
  public RankingGoal(int top, int width) {
    this(top, width, null, NO_BUDGET);
  }

  /** A top or width as users write it: a number, or "all". */
  public static String text(int limit) {
    return limit == ALL ? "all" : String.valueOf(limit);
  }

  public boolean hasBudget() {
    return !Double.isNaN(effort);
  }

  public RankingGoal withEffort(double newEffort) {
    return new RankingGoal(top, width, judge, newEffort);
  }

  @Override
  public String toString() {
    return "top "
        + text(top)
        + ", width "
        + text(width)
        + (judge == null ? "" : ", " + judge)
        + (hasBudget() ? ", effort " + CsvWriter.number(effort) : "");
  }
}

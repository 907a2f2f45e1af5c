package org.lasort.internal.report.results;

import java.util.Comparator;

/**
 * What a ranking is asked for.
 *
 * @param top how many of the first places to find, or {@link #ALL}
 * @param width the maximum number of questions in a round, or {@link #ALL}
 */
public record RankingGoal(int top, int width) {
  /** No limit. */
  public static final int ALL = Integer.MAX_VALUE;

  public static final Comparator<RankingGoal> ORDER =
      Comparator.comparingInt(RankingGoal::top).thenComparingInt(RankingGoal::width);

  /** A top or width as users write it: a number, or "all". */
  public static String text(int limit) {
    return limit == ALL ? "all" : String.valueOf(limit);
  }

  @Override
  public String toString() {
    return "top " + text(top) + ", width " + text(width);
  }
}

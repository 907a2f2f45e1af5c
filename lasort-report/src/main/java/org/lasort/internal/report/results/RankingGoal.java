package org.lasort.internal.report.results;

import java.util.Comparator;

/**
 * What a ranking is asked for.
 *
 * @param top the number of places, or {@link #ALL}
 * @param width the most questions in a round, or {@link #ALL}
 */
public record RankingGoal(int top, int width) {
  /** No limit. */
  public static final int ALL = Integer.MAX_VALUE;

  public static final Comparator<RankingGoal> ORDER =
      Comparator.comparingInt(RankingGoal::top).thenComparingInt(RankingGoal::width);

  /** A number of either kind, as users write it. */
  public static String text(int limit) {
    return limit == ALL ? "all" : String.valueOf(limit);
  }

  @Override
  public String toString() {
    return "top " + text(top) + ", width " + text(width);
  }
}

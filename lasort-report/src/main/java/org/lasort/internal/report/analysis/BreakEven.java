package org.lasort.internal.report.analysis;

import org.lasort.internal.report.stats.Line;
import org.lasort.internal.report.text.Numbers;

/**
 * The comparator costs at which one sorter is faster than another.
 *
 * @param when whether the sorter is faster above the cost, below it, always or never
 * @param costNs the cost at which both take the same time; 0 for always, and infinite for never
 */
public record BreakEven(When when, double costNs) {
  /** When the sorter is faster. */
  public enum When {
    ALWAYS,
    ABOVE,
    BELOW,
    NEVER
  }

  /** Compares two lines of time against comparator cost, over all costs from 0 up. */
  public static BreakEven of(Line sorter, Line other) {
    double crossing = sorter.intersectionX(other);
    if (crossing > 0 && Double.isFinite(crossing)) {
      return new BreakEven(sorter.slope() < other.slope() ? When.ABOVE : When.BELOW, crossing);
    }
    // The lines do not cross at any positive cost, so any positive cost tells which is lower.
    return sorter.at(1) < other.at(1)
        ? new BreakEven(When.ALWAYS, 0)
        : new BreakEven(When.NEVER, Double.POSITIVE_INFINITY);
  }

  /** Says when the sorter is faster, as in "above 20 ns". */
  public String describe() {
    return switch (when) {
      case ALWAYS -> "always";
      case ABOVE -> "above " + Numbers.duration(costNs);
      case BELOW -> "below " + Numbers.duration(costNs);
      case NEVER -> "never";
    };
  }
}

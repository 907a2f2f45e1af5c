package org.lasort.internal.report.analysis;

import org.lasort.internal.report.stats.Line;
import org.lasort.internal.report.text.Numbers;

/**
 * The comparator costs at which one sorter is faster than another.
 *
 * @param when on which side of the cost it is faster
 * @param costNs where the two take the same time; 0 for always and infinite for never
 */
public record BreakEven(When when, double costNs) {
  /** When the sorter is faster. */
  public enum When {
    ALWAYS,
    ABOVE,
    BELOW,
    NEVER
  }

  /** Compares two lines of time against comparator cost, over the costs from 0 up. */
  public static BreakEven of(Line sorter, Line peer) {
    double crossing = sorter.crossing(peer);
    if (crossing > 0 && Double.isFinite(crossing)) {
      return new BreakEven(sorter.slope() < peer.slope() ? When.ABOVE : When.BELOW, crossing);
    }
    return sorter.at(1) < peer.at(1)
        ? new BreakEven(When.ALWAYS, 0)
        : new BreakEven(When.NEVER, Double.POSITIVE_INFINITY);
  }

  /** The answer to "when is it faster?". */
  public String words() {
    return switch (when) {
      case ALWAYS -> "always";
      case ABOVE -> "above " + Numbers.duration(costNs);
      case BELOW -> "below " + Numbers.duration(costNs);
      case NEVER -> "never";
    };
  }
}

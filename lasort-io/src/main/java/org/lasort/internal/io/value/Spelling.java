package org.lasort.internal.io.value;

import java.util.Locale;

/**
 * The ways to write a value, told apart only as far as needed to decide which may share a column.
 */
public enum Spelling {
  NUMBER(Dimension.NUMBER),
  /** As in =2 or 1st. */
  RANK(Dimension.NUMBER),
  /** As in 75K or $2m. */
  SUFFIXED(Dimension.NUMBER),
  /** As in 5m, which is read as millions unless the column has durations. */
  MILLIONS_OR_MINUTES(Dimension.NUMBER),
  /** As in 2T, which is read as trillions. */
  TRILLIONS_OR_TIE(Dimension.NUMBER),
  /** As in 2:10, which is read as minutes and seconds. */
  SHORT_CLOCK(Dimension.DURATION),
  /** As in 59:30 or 2:10.5, which cannot be a time of day. */
  MINUTES_CLOCK(Dimension.DURATION),
  /** As in 2:10:05 or 2h 10m. */
  DURATION(Dimension.DURATION),
  /** As in +0:12. */
  GAP(Dimension.DURATION),
  /** As in 2:10 pm. */
  TIME_OF_DAY(Dimension.TIME_OF_DAY),
  /** With or without a time, in no stated zone. */
  DATE(Dimension.DATE),
  /** With a time in UTC. */
  UTC_DATE(Dimension.DATE),
  /** With a time in another zone. */
  ZONED_DATE(Dimension.DATE);

  /** What a value measures. Values of different dimensions have no order. */
  public enum Dimension {
    NUMBER,
    DURATION,
    TIME_OF_DAY,
    DATE;

    String label() {
      return "a " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private final Dimension dimension;

  Spelling(Dimension dimension) {
    this.dimension = dimension;
  }

  public Dimension dimension() {
    return dimension;
  }
}

package org.lasort.internal.report.chart;

import java.util.List;

/**
 * What a chart shows, whoever draws it.
 *
 * @param title what it is of; it also names the chart's files
 * @param form how its series are drawn
 * @param x the horizontal axis; bars have no use for it
 * @param y the axis of the values
 * @param spread what the bands or whiskers are, in words; empty if there are none
 * @param series what is drawn; those without a point are left out
 */
public record Chart(String title, Form form, Axis x, Axis y, String spread, List<Series> series) {
  /** How the series are drawn. */
  public enum Form {
    /** Curves over shared values of x. */
    LINES,
    /** Points that each have their own x; only a series with no marker is a line. */
    POINTS,
    /** Points that each have their own x, joined within a series. */
    PATHS,
    /** One value a series, as horizontal bars, the least first. */
    BARS
  }

  public Chart {
    series = series.stream().filter(one -> !one.points().isEmpty()).toList();
  }
}

package org.lasort.internal.report.chart;

import java.util.List;

/**
 * The content of a chart, independent of the library that draws it.
 *
 * @param title the title, which also names the chart's files
 * @param form how its series are drawn
 * @param x the horizontal axis, which a bar chart ignores
 * @param y the axis of the values
 * @param spread what the bands or whiskers stand for, or "" if there are none
 * @param series the data; series without a point are left out
 */
public record Chart(String title, Form form, Axis x, Axis y, String spread, List<Series> series) {
  /** How the series are drawn. */
  public enum Form {
    /** Lines whose points share the same x values. */
    LINES,
    /** A scatter plot. Only a series that has no marker is drawn as a line. */
    POINTS,
    /** Lines whose points each have their own x value. */
    PATHS,
    /** A horizontal bar for each series, the shortest first. */
    BARS
  }

  public Chart {
    series = series.stream().filter(each -> !each.points().isEmpty()).toList();
  }
}

package org.lasort.internal.report.chart;

/**
 * One value of a series.
 *
 * @param x the horizontal position, which a bar chart ignores
 * @param y the value
 * @param spread how far the band or whisker reaches on each side; NaN if there is none
 * @param note a few words shown on hover
 * @param doubtful whether it is noisy or estimated, in which case it is drawn hollow
 */
public record Point(double x, double y, double spread, String note, boolean doubtful) {
  public Point(double x, double y, double spread) {
    this(x, y, spread, "", false);
  }

  public Point(double x, double y) {
    this(x, y, Double.NaN);
  }
}

package org.lasort.internal.report.chart;

import java.util.Comparator;
import java.util.List;

/**
 * A line, a cloud of points or a bar.
 *
 * @param name its name in the legend
 * @param key series with the same key are switched on and off together, in every chart
 * @param style how it looks
 * @param shown whether it is drawn in the figure files, and visible at first on the page
 * @param points its values, by ascending x; those that are not finite are left out
 */
public record Series(String name, String key, Style style, boolean shown, List<Point> points) {
  public Series {
    points =
        points.stream()
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
  }

  public Series(String name, Style style, boolean shown, List<Point> points) {
    this(name, name, style, shown, points);
  }

  /** Returns a related series, such as "fast (fit)", that is switched on and off with this one. */
  public Series companion(String kind, Style companionStyle, List<Point> companionPoints) {
    return new Series(name + " (" + kind + ")", key, companionStyle, shown, companionPoints);
  }
}

package org.lasort.internal.report.chart;

import java.util.Comparator;
import java.util.List;

/**
 * A line, a cloud of points or a bar.
 *
 * @param name its name in the legend
 * @param key the name under which it is switched on and off, in every chart at once
 * @param style how it looks
 * @param shown whether it is printed, and on at first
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
}

package org.lasort.internal.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import org.knowm.xchart.style.markers.Marker;

/** Lets XChart draw the same marker shapes as the page does. */
final class PrintMarker extends Marker {
  /** An outline reaches a little beyond its radius, so the radius is under half of the size. */
  private static final double RADIUS_PER_SIZE = 0.45;

  private final double[] outline;
  private final boolean hollow;

  PrintMarker(Style.Marker marker, boolean hollow) {
    outline = marker.outline();
    this.hollow = hollow;
  }

  @Override
  public void paint(Graphics2D graphics, double x, double y, int size) {
    if (outline.length == 0) {
      return;
    }
    double radius = size * RADIUS_PER_SIZE;
    Path2D path = new Path2D.Double();
    path.moveTo(x + radius * outline[0], y + radius * outline[1]);
    for (int i = 2; i < outline.length; i += 2) {
      path.lineTo(x + radius * outline[i], y + radius * outline[i + 1]);
    }
    path.closePath();
    Color colour = graphics.getColor();
    graphics.setColor(hollow ? Color.WHITE : colour);
    graphics.fill(path);
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }
}

package org.lasort.internal.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.lasort.internal.report.chart.Chart.Form;
import org.lasort.internal.report.chart.Style.Dash;
import org.lasort.internal.report.text.Numbers;

/** Sets a chart up in XChart, for print: white, with the series that the page shows at first. */
final class PrintChart {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 440;
  private static final int BAR_PITCH = 28;
  private static final int LEGEND_PITCH = 24;

  /** What the title, the horizontal axis and the margins take. */
  private static final int FRAME_HEIGHT = 120;

  /**
   * An interval that reaches zero has no place on a log axis; it ends at this share of the mean.
   */
  private static final double LOWEST_SHARE = 0.1;

  private final Chart chart;
  private final List<Series> shown;
  private final XYChart drawing;

  private PrintChart(Chart chart) {
    this.chart = chart;
    shown = chart.series().stream().filter(s -> s.shown() && !drawable(s).isEmpty()).toList();
    int height =
        chart.form() == Form.BARS
            ? FRAME_HEIGHT + BAR_PITCH * (shown.size() + 1)
            : Math.max(HEIGHT, FRAME_HEIGHT + LEGEND_PITCH * shown.size());
    drawing = new XYChart(WIDTH, height);
  }

  static XYChart of(Chart chart) {
    PrintChart print = new PrintChart(chart);
    print.style();
    if (chart.form() == Form.BARS) {
      print.addBars();
    } else {
      print.addCurves();
    }
    return print.drawing;
  }

  private List<Point> drawable(Series series) {
    return series.points().stream()
        .filter(point -> (point.x() > 0 || !chart.x().log()) && (point.y() > 0 || !chart.y().log()))
        .toList();
  }

  private void style() {
    drawing.setTitle(chart.title());
    XYStyler styler = drawing.getStyler();
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartPadding(14);
    styler.setChartTitleFont(font.deriveFont(Font.BOLD, chart.title().length() > 80 ? 11f : 14f));
    styler.setAxisTitleFont(font);
    styler.setAxisTickLabelsFont(font.deriveFont(12f));
    styler.setAxisTicksLineVisible(false);
    styler.setPlotTicksMarksVisible(false);
    styler.setPlotMargin(0);
    styler.setPlotContentSize(0.94);
    styler.setPlotGridLinesColor(new Color(0xe8e8e8));
    styler.setPlotGridLinesStroke(new BasicStroke(1));
    styler.setLegendFont(font.deriveFont(12f));
    styler.setLegendBorderColor(Color.WHITE);
    styler.setLegendPosition(LegendPosition.OutsideE);
    styler.setLegendPadding(7);
    styler.setLegendSeriesLineLength(34);
    styler.setMarkerSize(7);
    styler.setxAxisTickLabelsFormattingFunction(PrintChart::tick);
    styler.setyAxisTickLabelsFormattingFunction(PrintChart::tick);
  }

  private static String tick(double value) {
    return Math.abs(value) >= 1000
        ? Numbers.whole(value)
        : Numbers.significant(Math.abs(value) < 1e-12 ? 0 : value, 6);
  }

  private String valueLabel() {
    return chart.y().label();
  }

  private void addCurves() {
    XYStyler styler = drawing.getStyler();
    drawing.setXAxisTitle(chart.x().label());
    drawing.setYAxisTitle(valueLabel());
    styler.setXAxisLogarithmic(chart.x().log());
    styler.setYAxisLogarithmic(chart.y().log());
    if (!chart.y().log()) {
      styler.setYAxisMin(0.0);
    }
    for (Series series : shown) {
      List<Point> points = drawable(series);
      Style style = series.style();
      Color colour = Color.decode(style.colour().onLight());
      addWhiskers(points, colour);
      XYSeries curve = add(series.name(), points, colour, stroke(style));
      curve.setMarker(new Shape(style.marker(), false));
      curve.setShowInLegend(true);
      if (style.dash() == Dash.NONE
          || (chart.form() == Form.POINTS && style.marker() != Style.Marker.NONE)) {
        curve.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
      }
      List<Point> doubtful = points.stream().filter(Point::doubtful).toList();
      if (!doubtful.isEmpty()) {
        add("", doubtful, colour, stroke(style))
            .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
            .setMarker(new Shape(style.marker(), true));
      }
    }
  }

  /** XChart's own error bars are symmetric, so they cannot be clamped on one side. */
  private void addWhiskers(List<Point> points, Color colour) {
    List<Point> ends = new ArrayList<>();
    for (Point point : points) {
      if (point.spread() > 0 && Double.isFinite(point.spread())) {
        ends.add(new Point(point.x(), low(point)));
        ends.add(new Point(point.x(), point.y() + point.spread()));
        ends.add(new Point(point.x(), Double.NaN));
      }
    }
    if (!ends.isEmpty()) {
      add("", ends, colour, new BasicStroke(1));
    }
  }

  private double low(Point point) {
    return Math.max(point.y() - point.spread(), chart.y().log() ? LOWEST_SHARE * point.y() : 0);
  }

  /** XChart has no horizontal bars, so each is a thick line with its name as a tick. */
  private void addBars() {
    List<Series> bars =
        shown.stream().sorted(Comparator.comparingDouble(s -> -s.points().get(0).y())).toList();
    double least = bars.stream().mapToDouble(s -> low(s.points().get(0))).min().orElse(1);
    double smallest = bars.stream().mapToDouble(s -> s.points().get(0).y()).min().orElse(1);
    double base =
        chart.y().log() ? Math.pow(10, Math.ceil(Math.log10(least > 0 ? least : smallest)) - 1) : 0;
    for (int row = 1; row <= bars.size(); row++) {
      Series bar = bars.get(row - 1);
      Point point = bar.points().get(0);
      add(
          "",
          List.of(new Point(base, row), new Point(point.y(), row)),
          Color.decode(bar.style().colour().onLight()),
          new BasicStroke(BAR_PITCH * 0.55f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      if (point.spread() > 0 && Double.isFinite(point.spread())) {
        List<Point> ends =
            List.of(new Point(low(point), row), new Point(point.y() + point.spread(), row));
        add("", ends, Color.DARK_GRAY, new BasicStroke(1.5f));
      }
    }
    XYStyler styler = drawing.getStyler();
    drawing.setXAxisTitle(valueLabel());
    styler.setLegendVisible(false);
    styler.setXAxisLogarithmic(chart.y().log());
    styler.setPlotGridHorizontalLinesVisible(false);
    styler.setYAxisMin(0.5);
    styler.setYAxisMax(bars.size() + 0.5);
    styler.setYAxisTickMarkSpacingHint(BAR_PITCH - 4);
    styler.setyAxisTickLabelsFormattingFunction(
        at -> {
          int row = (int) Math.round(at);
          boolean named = Math.abs(at - row) < 1e-6 && row >= 1 && row <= bars.size();
          return named ? bars.get(row - 1).name() : " ";
        });
  }

  /** Adds a plain line; one with no name gets a unique one, as XChart demands. */
  private XYSeries add(String name, List<Point> points, Color colour, BasicStroke stroke) {
    boolean taken = name.isEmpty() || drawing.getSeriesMap().containsKey(name);
    XYSeries series =
        drawing.addSeries(
            taken ? name + " #" + drawing.getSeriesMap().size() : name,
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray());
    series.setMarker(SeriesMarkers.NONE).setMarkerColor(colour).setLineColor(colour);
    series.setLineStyle(stroke).setLineWidth(stroke.getLineWidth()).setShowInLegend(false);
    return series;
  }

  private static BasicStroke stroke(Style style) {
    float[] pattern = style.dash().pattern();
    return new BasicStroke(
        (float) style.width(),
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        pattern.length == 0 ? null : pattern,
        0);
  }

  /** The marker that the page draws too. */
  private static final class Shape extends Marker {
    private final double[] outline;
    private final boolean hollow;

    Shape(Style.Marker marker, boolean hollow) {
      outline = marker.outline();
      this.hollow = hollow;
    }

    @Override
    public void paint(Graphics2D graphics, double x, double y, int size) {
      if (outline.length == 0) {
        return;
      }
      double radius = size * 0.45;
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
}

package org.lasort.internal.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.lasort.internal.report.chart.Chart.Form;
import org.lasort.internal.report.chart.Style.Dash;

/**
 * Draws a chart for print with XChart: on white, and with the series that the page shows at first.
 * Sizes are in pixels.
 */
final class PrintChart {
  private static final int PLOT_WIDTH = 570;
  private static final int PLOT_HEIGHT = 420;
  private static final int MARGIN = 14;
  private static final int ROW_HEIGHT = 25;
  private static final int LEGEND_LINE_LENGTH = 34;

  /** In a lower plot, XChart cannot give the position of a value, which is needed to label bars. */
  private static final int MIN_PLOT_HEIGHT = 200;

  /** The height of the title, the horizontal axis and the margins together. */
  private static final int FRAME_HEIGHT = 100;

  // These two limits bound the size of the image, whatever a user's file holds.
  private static final int MAX_SERIES = 60;
  private static final int MAX_LABEL_LENGTH = 70;

  /** A logarithmic axis has no zero, so a whisker ends no lower than this fraction of its value. */
  private static final double MIN_WHISKER_FRACTION = 0.1;

  // Outside this range, tick labels are written with an exponent.
  private static final double MIN_PLAIN_TICK = 1e-4;
  private static final double MAX_PLAIN_TICK = 1e12;

  /** Keeps a colour's red, green and blue, and lowers its opacity to 40%. */
  private static final int PALE_MASK = 0x66ffffff;

  private static final FontRenderContext RENDER_CONTEXT = new FontRenderContext(null, true, false);

  private final Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private final Chart chart;
  private final boolean bars;
  private final List<Series> shown;
  private final List<Point> allPoints;
  private final String footnote;
  private final int labelsWidth;
  private final int plotHeight;
  private final XYChart drawing = new XYChart(PLOT_WIDTH, PLOT_HEIGHT);

  PrintChart(Chart chart) {
    this.chart = chart;
    bars = chart.form() == Form.BARS;
    List<Series> all =
        chart.series().stream()
            .filter(series -> series.shown() && !drawable(series).isEmpty())
            .sorted(Comparator.comparingDouble(series -> bars ? series.points().get(0).y() : 0))
            .toList();
    shown = all.subList(0, Math.min(MAX_SERIES, all.size()));
    allPoints = shown.stream().flatMap(series -> drawable(series).stream()).toList();
    footnote = footnote(all.size());
    int widestLabel =
        shown.stream()
            .mapToInt(series -> (int) layout(safeLabel(series.name())).getAdvance())
            .max()
            .orElse(0);
    labelsWidth = widestLabel + MARGIN + (bars ? 0 : LEGEND_LINE_LENGTH + MARGIN);
    plotHeight =
        Math.max(bars ? MIN_PLOT_HEIGHT : PLOT_HEIGHT, FRAME_HEIGHT + ROW_HEIGHT * shown.size());
    applyStyle();
    if (bars) {
      addBars();
    } else {
      addCurves();
    }
  }

  /** Whether this JVM has a font, without which XChart cannot draw. */
  static boolean hasFont() {
    try {
      return new TextLayout("n", new Font(Font.SANS_SERIF, Font.PLAIN, 12), RENDER_CONTEXT)
              .getAdvance()
          > 0;
    } catch (RuntimeException | LinkageError | InternalError noFont) {
      // Which of these comes depends on the JDK, and on whether the library or the font is missing.
      return false;
    }
  }

  int width() {
    return PLOT_WIDTH + labelsWidth;
  }

  int height() {
    return plotHeight + (footnote.isEmpty() ? 0 : MARGIN);
  }

  void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width(), height());
    int left = bars ? labelsWidth : 0;
    graphics.translate(left, 0);
    drawing.paint(graphics, width() - left, plotHeight);
    graphics.translate(-left, 0);
    graphics.setColor(Color.BLACK);
    for (int row = 0; bars && row < shown.size(); row++) {
      TextLayout name = layout(safeLabel(shown.get(row).name()));
      double baseline = drawing.getScreenYFromChart(-row) + name.getAscent() / 3;
      drawText(graphics, name, left + MARGIN / 2.0 - name.getAdvance(), baseline);
    }
    if (!footnote.isEmpty()) {
      graphics.setColor(Color.DARK_GRAY);
      drawText(
          graphics,
          new TextLayout(footnote, font.deriveFont(10f), RENDER_CONTEXT),
          MARGIN,
          height() - 7);
    }
  }

  /** Draws text as outlines, as XChart does, so that the SVG file needs no font. */
  private static void drawText(Graphics2D graphics, TextLayout text, double x, double y) {
    graphics.fill(text.getOutline(AffineTransform.getTranslateInstance(x, y)));
  }

  private TextLayout layout(String text) {
    return new TextLayout(text, font, RENDER_CONTEXT);
  }

  /** Makes text safe for XChart, which refuses an empty label and lets a long one overflow. */
  private static String safeLabel(String text) {
    return StringUtils.abbreviate(
        StringUtils.defaultIfBlank(text.replaceAll("\\s+", " "), "unnamed"), "…", MAX_LABEL_LENGTH);
  }

  private String footnote(int totalSeries) {
    List<String> notes = new ArrayList<>();
    if (allPoints.stream().anyMatch(PrintChart::hasSpread)) {
      notes.add("Whiskers: " + chart.spread() + ".");
    }
    if (allPoints.stream().anyMatch(Point::doubtful)) {
      notes.add((bars ? "Pale" : "Hollow") + ": noisy or estimated.");
    }
    if (totalSeries > shown.size()) {
      notes.add("The first " + shown.size() + " of " + totalSeries + ".");
    }
    return String.join(" ", notes);
  }

  /** Leaves out the points that a logarithmic axis cannot show. */
  private List<Point> drawable(Series series) {
    boolean logX = chart.x().log() && !bars;
    return series.points().stream()
        .filter(point -> (point.x() > 0 || !logX) && (point.y() > 0 || !chart.y().log()))
        .toList();
  }

  private void applyStyle() {
    drawing.setTitle(chart.title());
    XYStyler styler = drawing.getStyler();
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartPadding(MARGIN);
    // A long title gets a smaller font, so that it fits the width of the plot.
    float fittingSize = 10f * PLOT_WIDTH / layout(chart.title() + " ").getAdvance();
    styler.setChartTitleFont(font.deriveFont(Font.BOLD, Math.min(14f, 0.9f * fittingSize)));
    styler.setChartTitlePadding(8);
    styler.setAxisTitleFont(font.deriveFont(13f));
    styler.setAxisTickLabelsFont(font);
    styler.setAxisTicksLineVisible(false);
    styler.setPlotTicksMarksVisible(false);
    styler.setPlotMargin(0);
    styler.setPlotContentSize(0.94);
    styler.setPlotGridLinesColor(new Color(0xebebeb));
    styler.setPlotGridLinesStroke(new BasicStroke(1));
    styler.setLegendFont(font);
    styler.setLegendBorderColor(Color.WHITE);
    styler.setLegendPosition(LegendPosition.OutsideE);
    styler.setLegendPadding(7);
    styler.setLegendSeriesLineLength(LEGEND_LINE_LENGTH);
    styler.setMarkerSize(chart.form() == Form.POINTS ? 8 : 7);
    // A formatting function would be neater, but with one XChart puts linear ticks on a log axis.
    String valuePattern = tickPattern(allPoints.stream().mapToDouble(Point::y));
    styler.setXAxisDecimalPattern(
        bars ? valuePattern : tickPattern(allPoints.stream().mapToDouble(Point::x)));
    styler.setYAxisDecimalPattern(valuePattern);
  }

  /** Returns a number format for ticks. It has an exponent if a value is very small or large. */
  static String tickPattern(DoubleStream values) {
    return values
            .map(Math::abs)
            .anyMatch(size -> (size > 0 && size < MIN_PLAIN_TICK) || size >= MAX_PLAIN_TICK)
        ? "0.###E0"
        : "#,##0.######";
  }

  private void addCurves() {
    for (Series series : shown) {
      List<Point> points = drawable(series);
      Style style = series.style();
      Color colour = Color.decode(style.colour().onLight());
      addWhiskers(points, colour);
      XYSeries curve = addLine(safeLabel(series.name()), points, colour, stroke(style));
      curve.setMarker(new PrintMarker(style.marker(), false)).setShowInLegend(true);
      if (style.dash() == Dash.NONE
          || (chart.form() == Form.POINTS && style.marker() != Style.Marker.NONE)) {
        curve.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      }
      List<Point> doubtful = points.stream().filter(Point::doubtful).toList();
      if (!doubtful.isEmpty()) {
        addLine("", doubtful, colour, stroke(style))
            .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
            .setMarker(new PrintMarker(style.marker(), true));
      }
    }
    drawing.setXAxisTitle(safeLabel(chart.x().label()));
    drawing.setYAxisTitle(safeLabel(chart.y().label()));
    XYStyler styler = drawing.getStyler();
    if (chart.x().log()) {
      double[] ends = logRange(allPoints.stream().mapToDouble(Point::x));
      styler.setXAxisLogarithmic(true).setXAxisMin(ends[0]).setXAxisMax(ends[1]);
    }
    if (chart.y().log()) {
      double[] ends = logRange(whiskerEnds());
      styler.setYAxisLogarithmic(true).setYAxisMin(ends[0]).setYAxisMax(ends[1]);
    } else {
      styler.setYAxisMin(0.0);
    }
  }

  private DoubleStream whiskerEnds() {
    return allPoints.stream()
        .flatMapToDouble(
            p -> hasSpread(p) ? DoubleStream.of(low(p), high(p)) : DoubleStream.of(p.y()));
  }

  /**
   * Returns the ends of a logarithmic axis. XChart labels only powers of ten, so the range is
   * widened until it includes two of them.
   */
  private static double[] logRange(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double low = range.getCount() == 0 ? 0 : Math.log10(range.getMin());
    double high = range.getCount() == 0 ? 0 : Math.log10(range.getMax());
    while (Math.floor(high) - Math.ceil(low) < 1) {
      if (low - Math.ceil(low - 1) < Math.floor(high + 1) - high) {
        low = Math.ceil(low - 1);
      } else {
        high = Math.floor(high + 1);
      }
    }
    return new double[] {Math.pow(10, low), Math.pow(10, high)};
  }

  /**
   * Draws the whiskers as one line, broken by NaN values. XChart's own error bars will not do,
   * because they cannot be cut off on one side.
   */
  private void addWhiskers(List<Point> points, Color colour) {
    List<Point> ends = new ArrayList<>();
    for (Point point : points) {
      if (hasSpread(point)) {
        ends.add(new Point(point.x(), low(point)));
        ends.add(new Point(point.x(), high(point)));
        ends.add(new Point(point.x(), Double.NaN));
      }
    }
    if (!ends.isEmpty()) {
      addLine("", ends, colour, new BasicStroke(1));
    }
  }

  private static boolean hasSpread(Point point) {
    return point.spread() > 0 && Double.isFinite(point.spread());
  }

  private double low(Point point) {
    return Math.max(
        point.y() - point.spread(), chart.y().log() ? MIN_WHISKER_FRACTION * point.y() : 0);
  }

  private static double high(Point point) {
    return point.y() + point.spread();
  }

  /** XChart has no horizontal bars, so each is a thick line. */
  private void addBars() {
    XYStyler styler = drawing.getStyler();
    double base = 0;
    if (chart.y().log()) {
      double[] ends = logRange(whiskerEnds());
      base = Math.pow(10, Math.ceil(Math.log10(ends[0])) - 1);
      styler.setXAxisLogarithmic(true).setXAxisMin(base).setXAxisMax(ends[1]);
    }
    for (int row = 0; row < shown.size(); row++) {
      Point point = shown.get(row).points().get(0);
      Style style = shown.get(row).style();
      Color colour = Color.decode(style.colour().onLight());
      boolean pale = point.doubtful() || style.marker() == Style.Marker.NONE;
      addLine(
          "",
          List.of(new Point(base, -row), new Point(point.y(), -row)),
          pale ? new Color(colour.getRGB() & PALE_MASK, true) : colour,
          new BasicStroke(ROW_HEIGHT * 0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      if (hasSpread(point)) {
        List<Point> ends = List.of(new Point(low(point), -row), new Point(high(point), -row));
        addLine("", ends, Color.DARK_GRAY, new BasicStroke(1.5f));
      }
    }
    drawing.setXAxisTitle(safeLabel(chart.y().label()));
    styler.setLegendVisible(false);
    styler.setYAxisTicksVisible(false).setPlotGridHorizontalLinesVisible(false);
    styler.setYAxisMin(0.5 - shown.size()).setYAxisMax(0.5);
  }

  /** Adds a plain line. XChart demands unique names, so an empty or used name gets a number. */
  private XYSeries addLine(String name, List<Point> points, Color colour, BasicStroke stroke) {
    boolean needsNumber = name.isEmpty() || drawing.getSeriesMap().containsKey(name);
    XYSeries series =
        drawing.addSeries(
            needsNumber ? name + " #" + drawing.getSeriesMap().size() : name,
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray());
    series.setMarker(SeriesMarkers.NONE).setMarkerColor(colour).setLineColor(colour);
    series.setLineStyle(stroke).setLineWidth(stroke.getLineWidth()).setShowInLegend(false);
    return series;
  }

  private static BasicStroke stroke(Style style) {
    float[] pattern = style.dash().pattern();
    float[] dashes = pattern.length == 0 ? null : pattern;
    float width = (float) style.width();
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}

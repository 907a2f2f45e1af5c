package org.lasort.internal.report.chart;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lasort.internal.report.analysis.RunCatalog;
import org.lasort.internal.report.chart.Style.Colour;
import org.lasort.internal.report.chart.Style.Dash;
import org.lasort.internal.report.chart.Style.Marker;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Family;

/**
 * One style for each algorithm. This project's sorters are warm and solid, the paper's cool and
 * long-dashed, the baselines muted and short-dashed, and the JDK black or grey.
 */
public final class Palette {
  /** A curve from theory that lies above the data. */
  public static final Style CEILING = new Style(Colour.GREY, Dash.DOTTED, Marker.NONE, 1.5);

  /** A curve from theory that lies below the data. */
  public static final Style FLOOR = new Style(Colour.GREY, Dash.SOLID, Marker.NONE, 1.2);

  /** The paper's main algorithms share charts, so they choose before its variants do. */
  private static final List<String> PAPER_MAIN =
      List.of("displacement", "double-hoover", "dirty-clean", "hedge");

  private static final List<Colour> WARM =
      List.of(Colour.VERMILION, Colour.PURPLE, Colour.ORANGE, Colour.WINE);
  private static final List<Colour> COOL =
      List.of(Colour.BLUE, Colour.GREEN, Colour.INDIGO, Colour.SKY);
  private static final List<Colour> MUTED =
      List.of(Colour.OLIVE, Colour.BROWN, Colour.SLATE, Colour.ROSE, Colour.MAUVE, Colour.TEAL);
  private static final List<Colour> MIXED =
      List.of(
          Colour.BLUE,
          Colour.VERMILION,
          Colour.GREEN,
          Colour.PURPLE,
          Colour.ORANGE,
          Colour.SKY,
          Colour.INDIGO,
          Colour.OLIVE,
          Colour.WINE);

  /** Five, so that it shares no factor with the number of colours in a family. */
  private static final List<Marker> MARKERS =
      List.of(Marker.CIRCLE, Marker.SQUARE, Marker.UP, Marker.DIAMOND, Marker.DOWN);

  private final Map<String, Style> styles = new HashMap<>();

  /** Styles the algorithms by family, in their order. */
  public Palette(List<AlgorithmInfo> algorithms) {
    styles.put(RunCatalog.JDK_TIMSORT, new Style(Colour.INK, Dash.SHORT, Marker.SQUARE, 1.6));
    styles.put(RunCatalog.JDK_UNAIDED, new Style(Colour.GREY, Dash.SHORT, Marker.DOWN, 1.6));
    // It is drawn beside all of our other sorters, which use up the warm colours.
    styles.put("auto", new Style(Colour.LIME, Dash.SOLID, Marker.DOWN, 2.6));
    Map<Family, Integer> members = new EnumMap<>(Family.class);
    Comparator<AlgorithmInfo> mainFirst =
        Comparator.comparing(info -> !PAPER_MAIN.contains(info.id()));
    for (AlgorithmInfo info : algorithms.stream().sorted(mainFirst).toList()) {
      styles.computeIfAbsent(
          info.id(), id -> style(info.family(), members.merge(info.family(), 1, Integer::sum) - 1));
    }
  }

  private static Style style(Family family, int place) {
    return switch (family) {
      case LASORT -> style(WARM, place, Dash.SOLID, 2.6);
      case PAPER -> style(COOL, place, place < COOL.size() ? Dash.LONG : Dash.DASH_DOT, 2);
      case PAPER_BASELINE -> style(MUTED, place, Dash.SHORT, 1.5);
      case BASELINE -> style(MUTED, place + 1, Dash.DASH_DOT, 1.5);
      case REFERENCE -> style(MUTED, place + 2, Dash.DOTTED, 1.8);
      case PLUGIN -> style(MIXED, place + 8, Dash.DASH_DOT, 2.6);
    };
  }

  private static Style style(List<Colour> colours, int place, Dash dash, double width) {
    return new Style(
        colours.get(place % colours.size()), dash, MARKERS.get(place % MARKERS.size()), width);
  }

  public Style of(String algorithm) {
    return styles.getOrDefault(algorithm, CEILING);
  }

  /** A style for the series at some place in a chart whose series are not algorithms. */
  public static Style numbered(int place) {
    return style(MIXED, place, place < MIXED.size() ? Dash.SOLID : Dash.LONG, 2);
  }
}

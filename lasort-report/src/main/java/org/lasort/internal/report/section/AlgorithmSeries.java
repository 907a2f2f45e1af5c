package org.lasort.internal.report.section;

import static org.lasort.internal.report.analysis.RunCatalog.JDK_SORTERS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.BenchmarkGroup;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Claim;
import org.lasort.internal.report.analysis.CountStats;
import org.lasort.internal.report.analysis.Labels;
import org.lasort.internal.report.analysis.Leader;
import org.lasort.internal.report.analysis.RunCatalog;
import org.lasort.internal.report.analysis.Scoreboard;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Chart.Form;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.text.Numbers;

/** Turns scoreboards into a chart series for each algorithm, in that algorithm's style. */
final class AlgorithmSeries {
  static final String LOG2_N = "log2 n";

  /** A reader can tell this many lines apart. A chart with more hides some of them at first. */
  private static final int MAX_LINES_WITHOUT_HIDING = 7;

  private final Analysis analysis;
  private final RunCatalog catalog;
  private final Palette palette;

  AlgorithmSeries(Analysis analysis) {
    this.analysis = analysis;
    catalog = analysis.catalog();
    palette = new Palette(catalog.algorithms());
  }

  /** Returns one algorithm's series, visible at first. */
  Series of(String algorithm, List<Point> points) {
    return new Series(algorithm, palette.styleOf(algorithm), true, points);
  }

  /** Returns a series for each algorithm that ran, all visible at first. */
  <S extends Scoreboard> List<Series> all(List<S> scoreboards, BiFunction<S, String, Point> point) {
    return build(scoreboards, id -> true, point);
  }

  /** Returns a series for each algorithm that ran, with only the main ones visible at first. */
  <S extends Scoreboard> List<Series> featured(
      List<S> scoreboards, BiFunction<S, String, Point> point) {
    return build(scoreboards, featuredAlgorithms(scoreboards)::contains, point);
  }

  private <S extends Scoreboard> List<Series> build(
      List<S> scoreboards, Predicate<String> visible, BiFunction<S, String, Point> point) {
    List<Series> series = new ArrayList<>();
    for (AlgorithmInfo info : catalog.algorithms()) {
      String id = info.id();
      List<Point> points =
          scoreboards.stream()
              .filter(board -> board.ran(id))
              .map(board -> point.apply(board, id))
              .toList();
      if (!points.isEmpty()) {
        series.add(new Series(id, palette.styleOf(id), visible.test(id), points));
      }
    }
    return series;
  }

  /**
   * Picks the algorithms to show at first: the JDK's sorts, every plug-in, the leader and the best
   * baseline. It adds this project's best sorter and the paper's main algorithms for the workload's
   * kind of prediction.
   */
  private Set<String> featuredAlgorithms(List<? extends Scoreboard> scoreboards) {
    Set<String> featured = new HashSet<>(Scoreboard.allContenders(scoreboards));
    if (featured.size() <= MAX_LINES_WITHOUT_HIDING) {
      return featured;
    }
    featured.removeIf(id -> catalog.family(id) != Family.PLUGIN && !JDK_SORTERS.contains(id));
    boolean dirty = analysis.hasDirtyPrediction(scoreboards.get(0).cell().workload());
    Predicate<String> suitsPrediction =
        id -> (catalog.algorithm(id).prediction() != Prediction.POSITIONAL) == dirty;
    List<Predicate<String>> categories =
        List.of(
            id -> true,
            catalog::isBaseline,
            suitsPrediction.and(id -> catalog.family(id) == Family.LASORT),
            suitsPrediction.and(id -> dirty && catalog.family(id) == Family.PAPER));
    for (Predicate<String> category : categories) {
      Leader.of(scoreboards, category).ifPresent(leader -> featured.add(leader.algorithm()));
    }
    featured.addAll(dirty ? Claim.DIRTY_CLEAN : Claim.POSITIONAL);
    return featured;
  }

  /** Returns a point of clean comparisons per item, with the dirty comparisons as its note. */
  static Point clean(double x, CellCounts counts, String algorithm) {
    CountStats stats = counts.stats(algorithm);
    String note = stats.dirty().mean() > 0 ? Numbers.compact(stats.dirty().mean()) + " dirty" : "";
    return new Point(x, stats.clean().mean(), stats.clean().deviation(), note, false);
  }

  static Point cleanAtLevel(CellCounts counts, String algorithm) {
    return clean(counts.cell().level(), counts, algorithm);
  }

  /** Returns a point of nanoseconds per item, which is hollow if it is noisy or unsettled. */
  static Point time(double x, BenchmarkGroup group, String algorithm) {
    Timing timing = group.timing(algorithm);
    int n = group.cell().n();
    String caveat = group.caveat(algorithm);
    return new Point(x, timing.ns() / n, timing.marginNs() / n, caveat, !caveat.isEmpty());
  }

  /** Returns the line for log2 n, and the line for the information floor where that is known. */
  static List<Series> guides(List<CellCounts> cells, ToDoubleFunction<Cell> x) {
    List<Point> log2n = new ArrayList<>();
    List<Point> floor = new ArrayList<>();
    for (CellCounts counts : cells) {
      log2n.add(new Point(x.applyAsDouble(counts.cell()), counts.log2n()));
      floor.add(new Point(x.applyAsDouble(counts.cell()), counts.floor()));
    }
    return List.of(
        new Series(LOG2_N, Palette.UPPER_GUIDE, true, log2n),
        new Series("floor", Palette.LOWER_GUIDE, true, floor));
  }

  /** Returns a chart of counts against a sweep's levels, or a bar chart if it has one level. */
  Chart levelChart(String subject, Sweep sweep, String yLabel, List<Series> series) {
    String xLabel = catalog.workload(sweep.workload()).levelMeaning();
    boolean grouped = sweep.cells().get(0).groups().size() > 1;
    return new Chart(
        subject + ": " + sweep.title(),
        sweep.cells().size() > 1 ? Form.LINES : Form.BARS,
        Axis.suitableFor(
            xLabel, sweep.cells().stream().mapToDouble(counts -> counts.cell().level())),
        Axis.linear(yLabel),
        grouped ? "one standard deviation over the groups" : Labels.COUNT_SPREAD,
        series);
  }
}

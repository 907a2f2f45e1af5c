package org.lasort.internal.report.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Claim;
import org.lasort.internal.report.analysis.Contest;
import org.lasort.internal.report.analysis.Leader;
import org.lasort.internal.report.analysis.Race;
import org.lasort.internal.report.analysis.RunCatalog;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.report.text.Numbers;

/** Turns contests into a series for each algorithm, and picks the few that show at first. */
record Curves(Analysis analysis, Palette palette) {
  static final String LOG2_N = "log2 n";

  /** Up to so many lines can be told apart, so none needs hiding. */
  private static final int FEW = 7;

  /** A series for each algorithm that ran in any of the contests. */
  <C extends Contest> List<Series> of(
      List<C> contests, Predicate<String> shown, BiFunction<C, String, Point> point) {
    List<Series> series = new ArrayList<>();
    for (AlgorithmInfo info : analysis.catalog().algorithms()) {
      String id = info.id();
      List<Point> points =
          contests.stream()
              .filter(contest -> !Double.isNaN(contest.score(id)))
              .map(contest -> point.apply(contest, id))
              .toList();
      if (!points.isEmpty()) {
        series.add(new Series(id, palette.of(id), shown.test(id), points));
      }
    }
    return series;
  }

  /**
   * The algorithms to show at first: the leader, this project's best and the paper's main ones for
   * the workload's kind of prediction, the best baseline, the JDK, and every plug-in.
   */
  <C extends Contest> Set<String> featured(List<C> contests) {
    RunCatalog catalog = analysis.catalog();
    Set<String> featured = new HashSet<>();
    contests.forEach(contest -> featured.addAll(contest.contenders()));
    if (featured.size() <= FEW) {
      return featured;
    }
    featured.removeIf(
        id -> catalog.family(id) != Family.PLUGIN && !RunCatalog.JDK_PEERS.contains(id));
    boolean dirty = analysis.isDirty(contests.get(0).cell().workload());
    Predicate<String> fits =
        id -> (catalog.algorithm(id).prediction() != Prediction.POSITIONAL) == dirty;
    List<Predicate<String>> groups =
        List.of(
            id -> true,
            catalog::isBaseline,
            fits.and(id -> catalog.family(id) == Family.LASORT),
            id -> dirty && fits.test(id) && catalog.family(id) == Family.PAPER);
    for (Predicate<String> group : groups) {
      Leader.of(contests, group).ifPresent(best -> featured.add(best.algorithm()));
    }
    featured.addAll(dirty ? Claim.DIRTY_CLEAN : Claim.POSITIONAL);
    return featured;
  }

  /** Clean comparisons per item, with the dirty ones as a note. */
  static Point clean(double x, CellCounts cell, String algorithm) {
    Sample clean = cell.tally(algorithm).clean();
    double dirty = cell.tally(algorithm).dirty().mean();
    String note = dirty > 0 ? Numbers.brief(dirty) + " dirty" : "";
    return new Point(x, clean.mean(), clean.deviation(), note, false);
  }

  /** Nanoseconds per item, hollow if they are noisy or unsettled. */
  static Point time(double x, Race race, String algorithm) {
    Timing timing = race.timing(algorithm);
    int n = race.cell().n();
    String mark = race.mark(algorithm);
    return new Point(x, timing.ns() / n, timing.marginNs() / n, mark, !mark.isEmpty());
  }

  /** The log2 n line, and the information floor where it is known. */
  static List<Series> guides(Collection<CellCounts> cells, ToDoubleFunction<CellCounts> x) {
    return List.of(
        new Series(
            LOG2_N,
            Palette.CEILING,
            true,
            cells.stream().map(cell -> new Point(x.applyAsDouble(cell), cell.log2n())).toList()),
        new Series(
            "floor",
            Palette.FLOOR,
            true,
            cells.stream().map(cell -> new Point(x.applyAsDouble(cell), cell.floor())).toList()));
  }

  /** Counts against the level, or as bars if there is only one. */
  Chart overLevels(String title, Sweep sweep, String measure, List<Series> series) {
    String meaning = analysis.catalog().workload(sweep.workload()).levelMeaning();
    return new Chart(
        title,
        sweep.cells().size() > 1 ? Chart.Form.LINES : Chart.Form.BARS,
        Axis.fitting(meaning, sweep.cells().stream().mapToDouble(cell -> cell.cell().level())),
        Axis.linear(measure),
        Wording.deviation(sweep.cells().get(0).groups().size()),
        series);
  }
}

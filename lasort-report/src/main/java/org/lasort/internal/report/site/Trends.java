package org.lasort.internal.report.site;

import static org.lasort.internal.report.analysis.RunCatalog.JDK_SORTERS;
import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.lasort.internal.report.analysis.BenchmarkGroup;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Labels;
import org.lasort.internal.report.analysis.Leader;
import org.lasort.internal.report.analysis.Scoreboard;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Chart.Form;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Panel.View;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.GeometricSummary;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.report.stats.TimeRatio;
import org.lasort.internal.report.text.Numbers;

/**
 * Charts how the figures change from run to run. Only comparable figures are joined: a chart has
 * one workload at the same sizes and levels, and a line of times comes from one machine.
 */
final class Trends {
  private static final Axis RUN_AXIS = Axis.linear("run, oldest first");
  private static final List<String> TIME_CONTROLS = List.of("input", "comparator", "measure");

  private final Timeline timeline;
  private final Palette palette;

  Trends(Timeline timeline) {
    this.timeline = timeline;
    // The newest run's algorithms come first, so that they look as they do on its dashboard.
    palette =
        new Palette(
            timeline.newestFirst().stream()
                .flatMap(entry -> entry.run().catalog().algorithms().stream())
                .toList());
  }

  /**
   * What one run contributes to one chart, which is a point on each algorithm's line.
   *
   * @param entry the run
   * @param title the input, as the chart's control names it
   * @param scoreboards the levels of a sweep, or a single benchmark group
   */
  private record Snapshot<S extends Scoreboard>(
      Timeline.Entry entry, String title, List<S> scoreboards) {
    S first() {
      return scoreboards.get(0);
    }

    /** Identifies the input across runs. The digest tells apart two tables that share an id. */
    Object inputKey() {
      String digest = entry.run().catalog().workload(first().cell().workload()).digest();
      return List.of(digest, scoreboards.stream().map(Scoreboard::cell).toList());
    }

    /** Returns the contenders at every level. Any other's mean would be over different inputs. */
    List<String> algorithms() {
      return first().contenders().stream()
          .filter(id -> scoreboards.stream().allMatch(board -> board.contenders().contains(id)))
          .toList();
    }

    String note() {
      return entry.run().startTime() + ", " + entry.run().commits();
    }
  }

  Panel comparisons() {
    List<Snapshot<CellCounts>> snapshots = new ArrayList<>();
    for (Timeline.Entry entry : timeline.newestFirst()) {
      for (Sweep sweep : entry.run().sweeps()) {
        String title = sweep.title() + ", " + Numbers.counted(sweep.cells().size(), "level");
        snapshots.add(new Snapshot<>(entry, title, sweep.cells()));
      }
    }
    List<View> views = new ArrayList<>();
    byInput(snapshots).forEach((title, ofInput) -> views.add(countView(title, ofInput)));
    return new Panel(
        "Clean comparisons",
        "Per item, as a geometric mean over the levels. Runs with other sizes or levels have a"
            + " chart of their own.",
        List.of("workload"),
        views);
  }

  private View countView(String title, List<Snapshot<CellCounts>> snapshots) {
    List<Series> series = new ArrayList<>();
    chartedAlgorithms(snapshots)
        .forEach(
            (id, visible) ->
                series.add(
                    new Series(
                        id,
                        palette.styleOf(id),
                        visible,
                        points(snapshots, id, Trends::countPoint))));
    Chart chart =
        new Chart(
            "Comparisons over the runs, " + title,
            Form.PATHS,
            RUN_AXIS,
            Axis.linear(Labels.CLEAN_PER_ITEM),
            Labels.COUNT_SPREAD,
            series);
    return new View(List.of(title), hasSeveralRuns(snapshots), chart);
  }

  private static Point countPoint(Snapshot<CellCounts> snapshot, String algorithm) {
    List<Sample> levels =
        snapshot.scoreboards.stream().map(counts -> counts.stats(algorithm).clean()).toList();
    double mean = GeometricSummary.of(levels, Sample::mean).mean();
    // The levels are independent, so to first order their relative variances add.
    double variance =
        levels.stream().mapToDouble(level -> Math.pow(level.deviation() / level.mean(), 2)).sum();
    double deviation = mean * Math.sqrt(variance) / levels.size();
    return new Point(snapshot.entry.number(), mean, deviation, snapshot.note(), false);
  }

  Panel ratios() {
    List<View> views = new ArrayList<>();
    for (String jdk : JDK_SORTERS) {
      BiFunction<Snapshot<BenchmarkGroup>, String, Point> point =
          (snapshot, id) -> {
            TimeRatio ratio = snapshot.first().ratio(id, jdk);
            return timePoint(snapshot, id, ratio.ratio(), ratio.margin());
          };
      views.addAll(timeViews("time ÷ " + jdk, group -> group.isSettled(jdk), point));
    }
    return new Panel(
        "Time over the JDK's",
        "A slower host leaves these ratios much as they are. A run without forks has no interval.",
        TIME_CONTROLS,
        views);
  }

  Panel times() {
    BiFunction<Snapshot<BenchmarkGroup>, String, Point> point =
        (snapshot, id) -> {
          Timing timing = snapshot.first().timing(id);
          int n = timing.cell().n();
          return timePoint(snapshot, id, timing.ns() / n, timing.marginNs() / n);
        };
    return new Panel(
        "Time",
        "Per item. A line joins only the times of one machine and JVM. Hollow points are noisy.",
        TIME_CONTROLS,
        timeViews(Labels.TIME_PER_ITEM, group -> true, point));
  }

  private Point timePoint(
      Snapshot<BenchmarkGroup> snapshot, String algorithm, double value, double margin) {
    String note = snapshot.note() + ", " + timeline.machineName(snapshot.first().machine());
    return new Point(
        snapshot.entry.number(), value, margin, note, snapshot.first().isNoisy(algorithm));
  }

  /** Returns a view for each input and comparator, from the benchmark groups that pass a filter. */
  private List<View> timeViews(
      String measure,
      Predicate<BenchmarkGroup> filter,
      BiFunction<Snapshot<BenchmarkGroup>, String, Point> point) {
    List<Snapshot<BenchmarkGroup>> snapshots = new ArrayList<>();
    for (Timeline.Entry entry : timeline.newestFirst()) {
      entry.run().benchmarkGroups().stream()
          .filter(filter)
          .forEach(
              group ->
                  snapshots.add(new Snapshot<>(entry, Labels.input(group.cell()), List.of(group))));
    }
    List<View> views = new ArrayList<>();
    for (var input : byInput(snapshots).entrySet()) {
      for (var charted :
          groupBy(input.getValue(), snapshot -> snapshot.first().comparatorAndLayout()).values()) {
        String comparator = charted.get(0).first().comparatorAndLayout();
        String title = "Over the runs: " + measure + ", " + input.getKey() + ", " + comparator;
        Chart chart =
            new Chart(
                title,
                Form.PATHS,
                RUN_AXIS,
                Axis.linear(measure),
                Labels.TIME_SPREAD,
                timeSeries(charted, point));
        views.add(
            new View(List.of(input.getKey(), comparator, measure), hasSeveralRuns(charted), chart));
      }
    }
    return views;
  }

  /** Returns a series for each algorithm and machine. */
  private List<Series> timeSeries(
      List<Snapshot<BenchmarkGroup>> snapshots,
      BiFunction<Snapshot<BenchmarkGroup>, String, Point> point) {
    List<Series> series = new ArrayList<>();
    for (var algorithm : chartedAlgorithms(snapshots).entrySet()) {
      String id = algorithm.getKey();
      // The legend lists only a series that is named after its key, so the first one keeps the id.
      boolean inLegend = false;
      for (var machine : groupBy(snapshots, snapshot -> snapshot.first().machine()).entrySet()) {
        List<Point> points = points(machine.getValue(), id, point);
        String name = inLegend ? id + ", " + timeline.machineName(machine.getKey()) : id;
        series.add(new Series(name, id, palette.styleOf(id), algorithm.getValue(), points));
        inLegend |= !points.isEmpty();
      }
    }
    return series;
  }

  /** A panel opens on a chart with several runs if it has one, since that has lines to look at. */
  private static boolean hasSeveralRuns(List<? extends Snapshot<?>> snapshots) {
    return snapshots.stream().map(snapshot -> snapshot.entry().number()).distinct().count() > 1;
  }

  /**
   * Groups the snapshots by input, under unique titles. Different inputs may have the same title.
   */
  private static <S extends Scoreboard> Map<String, List<Snapshot<S>>> byInput(
      List<Snapshot<S>> snapshots) {
    Map<String, List<Snapshot<S>>> byTitle = new LinkedHashMap<>();
    for (List<Snapshot<S>> ofInput : groupBy(snapshots, Snapshot::inputKey).values()) {
      String title = ofInput.get(0).title();
      for (int variant = 2; byTitle.containsKey(title); variant++) {
        title = ofInput.get(0).title() + ", variant " + variant;
      }
      byTitle.put(title, ofInput);
    }
    return byTitle;
  }

  /**
   * Maps each algorithm that gets a line to whether that line is visible at first, which it is for
   * winners and the JDK's sorts. Other baselines get no line, to keep a long history small.
   */
  private static <S extends Scoreboard> Map<String, Boolean> chartedAlgorithms(
      List<Snapshot<S>> snapshots) {
    Set<String> visible = new HashSet<>(JDK_SORTERS);
    snapshots.forEach(
        snapshot ->
            Leader.of(snapshot.scoreboards()).map(Leader::algorithm).ifPresent(visible::add));
    Map<String, Boolean> charted = new LinkedHashMap<>();
    for (Snapshot<S> snapshot : snapshots) {
      snapshot.algorithms().stream()
          .filter(id -> visible.contains(id) || !snapshot.entry().run().catalog().isBaseline(id))
          .forEach(id -> charted.put(id, visible.contains(id)));
    }
    return charted;
  }

  private static <S extends Scoreboard> List<Point> points(
      List<Snapshot<S>> snapshots, String algorithm, BiFunction<Snapshot<S>, String, Point> point) {
    return snapshots.stream()
        .filter(snapshot -> snapshot.algorithms().contains(algorithm))
        .map(snapshot -> point.apply(snapshot, algorithm))
        .toList();
  }
}

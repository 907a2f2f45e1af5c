package org.lasort.internal.report.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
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
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.stats.TimeRatio;
import org.lasort.internal.report.text.Numbers;

/**
 * The charts of figures over the runs. Like is joined only with like: a chart has one workload at
 * the same sizes and levels, and a line of times has one machine.
 */
final class Trends {
  private static final Axis RUNS = Axis.linear("run, oldest first");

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

  /** The contests behind one point of each line: the levels of a sweep, or one race. */
  private record Step<C extends Contest>(Timeline.Entry entry, String title, List<C> contests) {
    Object input() {
      List<Cell> cells = contests.stream().map(Contest::cell).toList();
      return List.of(entry.run().identity(cells.get(0).workload()), cells);
    }

    /**
     * Those that ran at every level and never failed; any other's mean would be of other inputs.
     */
    List<String> algorithms() {
      return contests.get(0).contenders().stream()
          .filter(id -> contests.stream().allMatch(one -> one.contenders().contains(id)))
          .toList();
    }

    String note() {
      return entry.run().time() + ", " + entry.run().all(part -> part.environment().commit());
    }
  }

  Panel comparisons() {
    List<Step<CellCounts>> steps = new ArrayList<>();
    for (Timeline.Entry entry : timeline.newestFirst()) {
      for (Sweep sweep : entry.run().sweeps()) {
        String title = sweep.title() + ", " + Numbers.counted(sweep.cells().size(), "level");
        steps.add(new Step<>(entry, title, sweep.cells()));
      }
    }
    List<Panel.View> views = new ArrayList<>();
    byInput(steps).forEach((title, same) -> views.add(comparisons(title, same)));
    return new Panel(
        "Clean comparisons",
        "Per item, as a geometric mean over the levels. Runs with other sizes or levels have a"
            + " chart of their own.",
        List.of("workload"),
        views);
  }

  private Panel.View comparisons(String title, List<Step<CellCounts>> steps) {
    List<Series> series = new ArrayList<>();
    algorithms(steps)
        .forEach(
            (id, shown) ->
                series.add(
                    new Series(id, palette.of(id), shown, points(steps, id, Trends::count))));
    return new Panel.View(
        List.of(title),
        hasHistory(steps),
        new Chart(
            "Comparisons over the runs, " + title,
            Chart.Form.PATHS,
            RUNS,
            Axis.linear("clean comparisons per item"),
            "one standard deviation over the repetitions",
            series));
  }

  private static Point count(Step<CellCounts> step, String algorithm) {
    double mean = new Leader<>(algorithm, step.contests()).scores().mean();
    // The levels are independent, so to first order their relative variances add.
    double variance =
        step.contests().stream()
            .map(cell -> cell.tally(algorithm).clean())
            .mapToDouble(sample -> Math.pow(sample.deviation() / sample.mean(), 2))
            .sum();
    double deviation = mean * Math.sqrt(variance) / step.contests().size();
    return new Point(step.entry().number(), mean, deviation, step.note(), false);
  }

  Panel ratios() {
    List<Panel.View> views = new ArrayList<>();
    for (String peer : RunCatalog.JDK_PEERS) {
      views.addAll(
          views(
              new Measure(
                  "time ÷ " + peer,
                  race -> race.settled(peer),
                  (step, id) -> ratio(step, id, peer))));
    }
    return new Panel(
        "Time over the JDK's",
        "A slower host leaves these ratios much as they are. A run without forks has no interval.",
        List.of("input", "comparator", "measure"),
        views);
  }

  Panel times() {
    return new Panel(
        "Time",
        "Per item. A line joins only the times of one machine and JVM. Hollow points are noisy.",
        List.of("input", "comparator", "measure"),
        views(new Measure("time per item (ns)", race -> true, this::time)));
  }

  /** What a chart of times shows, and of which races. */
  private record Measure(
      String label, Predicate<Race> known, BiFunction<Step<Race>, String, Point> point) {}

  private List<Panel.View> views(Measure measure) {
    List<Step<Race>> steps = new ArrayList<>();
    for (Timeline.Entry entry : timeline.newestFirst()) {
      for (Race race : entry.run().races().stream().filter(measure.known()).toList()) {
        Cell cell = race.cell();
        String title =
            "%s %s, n = %s"
                .formatted(cell.workload(), Numbers.plain(cell.level()), Numbers.whole(cell.n()));
        steps.add(new Step<>(entry, title, List.of(race)));
      }
    }
    List<Panel.View> views = new ArrayList<>();
    byInput(steps)
        .forEach(
            (title, same) ->
                Analysis.groups(same, step -> step.contests().get(0).conditions())
                    .forEach(
                        (comparator, races) ->
                            views.add(times(title, comparator, races, measure))));
    return views;
  }

  private Panel.View times(
      String title, String comparator, List<Step<Race>> steps, Measure measure) {
    Map<String, List<Step<Race>>> machines =
        Analysis.groups(steps, step -> step.contests().get(0).machine());
    List<Series> series = new ArrayList<>();
    algorithms(steps)
        .forEach(
            (id, shown) -> {
              // The legend has one switch for an algorithm: that of the line with its bare name.
              boolean inLegend = false;
              for (var machine : machines.entrySet()) {
                List<Point> points = points(machine.getValue(), id, measure.point());
                String name = inLegend ? id + ", " + timeline.nameOf(machine.getKey()) : id;
                series.add(new Series(name, id, palette.of(id), shown, points));
                inLegend |= !points.isEmpty();
              }
            });
    return new Panel.View(
        List.of(title, comparator, measure.label()),
        hasHistory(steps),
        new Chart(
            "Over the runs: " + measure.label() + ", " + title + ", " + comparator,
            Chart.Form.PATHS,
            RUNS,
            Axis.linear(measure.label()),
            "the 95% interval over the forks, or for a time without forks JMH's 99.9% interval",
            series));
  }

  private Point time(Step<Race> step, String algorithm) {
    Timing timing = step.contests().get(0).timing(algorithm);
    int n = timing.cell().n();
    return point(step, algorithm, timing.ns() / n, timing.marginNs() / n);
  }

  private Point ratio(Step<Race> step, String algorithm, String peer) {
    TimeRatio ratio = step.contests().get(0).ratio(algorithm, peer);
    return point(step, algorithm, ratio.ratio(), ratio.high() - ratio.ratio());
  }

  private Point point(Step<Race> step, String algorithm, double value, double spread) {
    Race race = step.contests().get(0);
    return new Point(
        step.entry().number(),
        value,
        spread,
        step.note() + ", " + timeline.nameOf(race.machine()),
        race.noisy(algorithm));
  }

  /** A chart with a line is a better first sight than one with lone points. */
  private static boolean hasHistory(List<? extends Step<?>> steps) {
    return steps.stream().map(step -> step.entry().number()).distinct().count() > 1;
  }

  /** The steps of each input under a title of its own, since two inputs may read the same. */
  private static <C extends Contest> Map<String, List<Step<C>>> byInput(List<Step<C>> steps) {
    Map<String, List<Step<C>>> titled = new LinkedHashMap<>();
    for (List<Step<C>> same : Analysis.groups(steps, Step::input).values()) {
      String title = same.get(0).title();
      for (int variant = 2; titled.containsKey(title); variant++) {
        title = same.get(0).title() + ", variant " + variant;
      }
      titled.put(title, same);
    }
    return titled;
  }

  /**
   * The algorithms that get a line, and whether it shows at first, as those of winners and of the
   * JDK do. The other baselines stay on the dashboards, which keeps a long history small.
   */
  private static <C extends Contest> Map<String, Boolean> algorithms(List<Step<C>> steps) {
    Set<String> shown = new HashSet<>(RunCatalog.JDK_PEERS);
    steps.forEach(step -> Leader.of(step.contests()).ifPresent(won -> shown.add(won.algorithm())));
    Map<String, Boolean> algorithms = new LinkedHashMap<>();
    for (Step<C> step : steps) {
      step.algorithms().stream()
          .filter(id -> shown.contains(id) || !step.entry().run().catalog().isBaseline(id))
          .forEach(id -> algorithms.put(id, shown.contains(id)));
    }
    return algorithms;
  }

  private static <C extends Contest> List<Point> points(
      List<Step<C>> steps, String algorithm, BiFunction<Step<C>, String, Point> point) {
    return steps.stream()
        .filter(step -> step.algorithms().contains(algorithm))
        .map(step -> point.apply(step, algorithm))
        .toList();
  }
}

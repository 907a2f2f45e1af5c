package org.lasort.internal.report.section;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.CountStats;
import org.lasort.internal.report.analysis.Labels;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Chart.Form;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.chart.Style;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Panel.View;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;
import org.lasort.internal.report.results.Weight;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.text.Numbers;

/**
 * Shows the paper's two extensions: voting on unreliable answers, and choosing among predictors.
 */
record PredictorsSection(Analysis analysis, AlgorithmSeries algorithms) {
  /**
   * The voting sorters wrap this one, so it gives the point at which each question is asked once.
   */
  private static final String SINGLE_VOTE_SORTER = "dirty-clean";

  /** The voting chart shows at most this many levels at first, evenly spaced. */
  private static final int MAX_VISIBLE_LEVELS = 6;

  /** The chart of weights shows at most this many predictors at first: those that end heaviest. */
  private static final int MAX_VISIBLE_PREDICTORS = 8;

  /** The panel of weights opens on a chart with at least this many predictors, if there is one. */
  private static final int PREFERRED_PREDICTORS = 5;

  Section build() {
    List<View> voting = new ArrayList<>();
    List<View> choosing = new ArrayList<>();
    for (WorkloadInfo workload : analysis.catalog().workloads()) {
      List<Sweep> sweeps = analysis.sweeps(workload.id());
      largestWithTwo(sweeps, this::votingSorters).map(this::votingView).ifPresent(voting::add);
      if (workload.severalPredictors()) {
        largestWithTwo(sweeps, this::multiPredictorSorters)
            .map(this::choosingView)
            .ifPresent(choosing::add);
      }
    }
    return new Section(
        "predictors",
        "Predictors",
        "What a sorter can do when a dirty comparator answers at random, or when there are several"
            + " and nobody knows which is good.",
        new Panel(
            "Voting",
            "Each line is one level, and each step to the right asks every question more often."
                + " Votes help only if a repeated question can get another answer.",
            List.of("workload"),
            voting),
        new Panel(
            "Several predictors",
            "The sorters of this run that choose among the predictors: by learning, in hindsight or at random.",
            List.of("workload"),
            choosing),
        new Panel(
            "How the weights move",
            "Each predictor's share of the weight as items are placed, in the first repetition.",
            List.of("learner", "level"),
            weightViews()));
  }

  /** Returns the largest sweep in which at least two sorters of some kind ran. */
  private static Optional<Sweep> largestWithTwo(
      List<Sweep> sweeps, Function<Sweep, List<String>> sorters) {
    return sweeps.stream()
        .filter(sweep -> sorters.apply(sweep).size() > 1)
        .max(Comparator.comparingInt(Sweep::n));
  }

  private List<String> votingSorters(Sweep sweep) {
    return sortersIn(sweep, info -> info.votes() > 1 || info.id().equals(SINGLE_VOTE_SORTER));
  }

  private List<String> multiPredictorSorters(Sweep sweep) {
    return sortersIn(sweep, info -> info.prediction() == Prediction.MULTIPLE);
  }

  private List<String> sortersIn(Sweep sweep, Predicate<AlgorithmInfo> filter) {
    return analysis.catalog().algorithms().stream()
        .filter(filter)
        .map(AlgorithmInfo::id)
        .filter(sweep::ran)
        .toList();
  }

  private View votingView(Sweep sweep) {
    List<String> sorters = votingSorters(sweep);
    int stride = (sweep.cells().size() + MAX_VISIBLE_LEVELS - 1) / MAX_VISIBLE_LEVELS;
    List<Series> series = new ArrayList<>();
    for (CellCounts counts : sweep.cells()) {
      List<Point> points =
          sorters.stream().filter(counts::ran).map(id -> votingPoint(counts, id)).toList();
      int index = series.size();
      String name = "level " + Numbers.plain(counts.cell().level());
      series.add(new Series(name, Palette.byIndex(index), index % stride == 0, points));
    }
    Chart chart =
        new Chart(
            "Voting: " + sweep.title(),
            Form.PATHS,
            Axis.logarithmic(Labels.DIRTY_PER_ITEM),
            Axis.linear(Labels.CLEAN_PER_ITEM),
            Labels.COUNT_SPREAD,
            series);
    return new View(List.of(sweep.workload()), sorters.size() > 2, chart);
  }

  private Point votingPoint(CellCounts counts, String algorithm) {
    CountStats stats = counts.stats(algorithm);
    String votes = Numbers.counted(analysis.catalog().algorithm(algorithm).votes(), "ask");
    String note = algorithm + ", " + votes + " a question";
    return new Point(
        stats.dirty().mean(), stats.clean().mean(), stats.clean().deviation(), note, false);
  }

  private View choosingView(Sweep sweep) {
    List<String> sorters = multiPredictorSorters(sweep);
    List<Series> series =
        algorithms.all(sweep.cells(), AlgorithmSeries::cleanAtLevel).stream()
            .filter(line -> sorters.contains(line.name()))
            .toList();
    Chart chart = algorithms.levelChart("Several predictors", sweep, Labels.CLEAN_PER_ITEM, series);
    return new View(List.of(sweep.workload()), sweep.cells().size() > 1, chart);
  }

  /** Returns a view for each learner, workload and level, at the largest size that has weights. */
  private List<View> weightViews() {
    List<Weight> all =
        analysis.results().weights().stream()
            .sorted(comparing(Weight::cell, analysis.catalog().cellOrder()))
            .toList();
    List<View> views = new ArrayList<>();
    for (List<Weight> ofLearner : groupBy(all, PredictorsSection::learner).values()) {
      for (List<Weight> ofLevel : groupBy(ofLearner, weight -> weight.cell().level()).values()) {
        Weight last = ofLevel.get(ofLevel.size() - 1);
        List<Series> series =
            weightSeries(
                ofLevel.stream().filter(weight -> weight.cell().equals(last.cell())).toList());
        if (series.size() > 1) {
          Chart chart =
              new Chart(
                  "Weights of " + last.algorithm() + ": " + Labels.input(last.cell()),
                  Form.LINES,
                  Axis.logarithmic("items placed"),
                  Axis.linear("share of the weight"),
                  "",
                  series);
          List<String> choices = List.of(learner(last), Numbers.plain(last.cell().level()));
          views.add(new View(choices, series.size() >= PREFERRED_PREDICTORS, chart));
        }
      }
    }
    return views;
  }

  private static String learner(Weight weight) {
    return weight.algorithm() + " on " + weight.cell().workload();
  }

  private static List<Series> weightSeries(List<Weight> weights) {
    int end = weights.stream().mapToInt(Weight::placed).max().orElse(0);
    List<Integer> heaviest =
        weights.stream()
            .filter(weight -> weight.placed() == end)
            .sorted(comparingDouble(Weight::share).reversed())
            .limit(MAX_VISIBLE_PREDICTORS)
            .map(Weight::predictor)
            .toList();
    List<Series> series = new ArrayList<>();
    for (List<Weight> history : new TreeMap<>(groupBy(weights, Weight::predictor)).values()) {
      int predictor = history.get(0).predictor();
      Style style = Palette.byIndex(series.size()).withoutMarkers();
      List<Point> points =
          history.stream().map(weight -> new Point(weight.placed(), weight.share())).toList();
      series.add(new Series("predictor " + predictor, style, heaviest.contains(predictor), points));
    }
    return series;
  }
}

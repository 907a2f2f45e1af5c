package org.lasort.internal.report.section;

import static java.util.Comparator.comparingDouble;
import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Labels;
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
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.TableCell;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Bound;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;
import org.lasort.internal.report.stats.GeometricSummary;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.report.text.Numbers;

/**
 * Shows each algorithm's comparisons against the sum of logarithms that its theorem bounds them by.
 */
record BoundsSection(Analysis analysis) {
  private static final String ESTIMATED = "error estimated";

  /** An algorithm, and the inputs on which both its comparisons and its bound are known. */
  private record BoundData(String algorithm, Bound bound, List<CellCounts> cells) {
    double ratio(CellCounts counts) {
      return counts.score(algorithm) / counts.errorSum(bound);
    }

    CellCounts worst() {
      return Collections.max(cells, comparingDouble(this::ratio));
    }

    String caveat(CellCounts counts) {
      return bound == Bound.DIRTY && counts.dirtyEstimated() ? ESTIMATED : "";
    }

    String errorName() {
      return switch (bound) {
        case DISPLACEMENT -> "displacement";
        case LEFT -> "left error";
        case RIGHT -> "right error";
        case MIN_SIDE -> "lesser one-sided error";
        case DIRTY -> "dirty error";
      };
    }
  }

  Section build() {
    List<BoundData> all = new ArrayList<>();
    for (AlgorithmInfo info : analysis.catalog().algorithms()) {
      Bound bound = info.bound();
      if (bound != null) {
        List<CellCounts> cells =
            analysis.cells().stream()
                .filter(counts -> counts.score(info.id()) > 0 && counts.errorSum(bound) > 0)
                .filter(counts -> boundApplies(info, counts))
                .toList();
        if (!cells.isEmpty()) {
          all.add(new BoundData(info.id(), bound, cells));
        }
      }
    }
    return new Section(
        "bounds",
        "Bounds",
        "Each theorem says that the comparisons are at most a constant times the sum of"
            + " log2(error + 2) over the items. Here is that ratio for the mean of each input"
            + " of this run. Other inputs may give a larger one.",
        new Panel(
            "Comparisons against the bound",
            "A mark for each input. It is hollow if the error was estimated from a sample of the pairs.",
            List.of("algorithm"),
            all.stream().map(BoundsSection::view).toList()),
        Table.of(
                "The measured constants",
                "Clean comparisons divided by the sum of logarithms.",
                all)
            .name("Algorithm", BoundData::algorithm)
            .text("Error in its theorem", BoundData::errorName)
            .number("Inputs", BoundsSection::inputCount)
            .number(
                "Typical", data -> TableCell.ratio(GeometricSummary.of(data.cells, data::ratio)))
            .number(
                "Largest",
                data ->
                    TableCell.ratio(data.ratio(data.worst())).addDetail(data.caveat(data.worst())))
            .name("Largest on", data -> Labels.input(data.worst().cell()))
            .build());
  }

  /**
   * With several predictors, the recorded dirty error is that of the best one. It does not bound a
   * sorter that is given only the first predictor.
   */
  private boolean boundApplies(AlgorithmInfo info, CellCounts counts) {
    return info.prediction() != Prediction.DIRTY
        || !analysis.hasSeveralPredictors(counts.cell().workload());
  }

  private static TableCell inputCount(BoundData data) {
    long estimated = data.cells.stream().filter(counts -> !data.caveat(counts).isEmpty()).count();
    return TableCell.whole(data.cells.size())
        .addDetail(estimated == 0 ? "" : estimated + " estimated");
  }

  private static View view(BoundData data) {
    // Sizes are grouped by powers of ten, since users' tables come in every size.
    Map<Double, List<CellCounts>> byPower =
        new TreeMap<>(groupBy(data.cells, counts -> Math.ceil(Math.log10(counts.cell().n()))));
    List<Series> series = new ArrayList<>();
    byPower.forEach(
        (power, cells) -> {
          String name = "n ≤ " + Numbers.whole(Math.pow(10, power));
          List<Point> points = cells.stream().map(counts -> point(data, counts)).toList();
          series.add(new Series(name, Palette.byIndex(series.size()), true, points));
        });
    double constant = data.ratio(data.worst());
    series.add(
        guideLine(Numbers.fixed(constant) + " × bound", Palette.UPPER_GUIDE, constant, data));
    series.add(guideLine("1 × bound", Palette.LOWER_GUIDE, 1, data));
    Chart chart =
        new Chart(
            "Bound: " + data.algorithm,
            Form.POINTS,
            Axis.linear("bound per item: mean log2(" + data.errorName() + " + 2)"),
            Axis.linear(Labels.CLEAN_PER_ITEM),
            Labels.COUNT_SPREAD,
            series);
    return new View(List.of(data.algorithm), false, chart);
  }

  private static Point point(BoundData data, CellCounts counts) {
    Sample clean = counts.stats(data.algorithm).clean();
    String caveat = data.caveat(counts);
    String note = Labels.list(Labels.input(counts.cell()), caveat);
    return new Point(
        counts.errorSum(data.bound), clean.mean(), clean.deviation(), note, !caveat.isEmpty());
  }

  /** Draws y = slope * x from x = 1, the smallest possible bound, to the edge of the data. */
  private static Series guideLine(String name, Style style, double slope, BoundData data) {
    double maxX = GeometricSummary.of(data.cells, counts -> counts.errorSum(data.bound)).max();
    double maxY = GeometricSummary.of(data.cells, counts -> counts.score(data.algorithm)).max();
    double end = Math.max(1, Math.min(maxX, maxY / slope));
    return new Series(name, style, true, List.of(new Point(1, slope), new Point(end, slope * end)));
  }
}

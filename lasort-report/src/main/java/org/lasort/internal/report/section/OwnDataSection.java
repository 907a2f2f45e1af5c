package org.lasort.internal.report.section;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.JudgeProfile;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Chart.Form;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Panel.View;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.results.JudgeInfo;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.text.Numbers;

/** Shows what only a user's table has: the saving in each of its groups, and its judge's errors. */
record OwnDataSection(Analysis analysis) {
  /** A table with more groups than this gets one point for each percentile from 0 to 100. */
  private static final int MAX_POINTS = 101;

  private static final List<String> CONTROLS = List.of("table");

  Section build() {
    List<WorkloadInfo> tables = analysis.catalog().workloads();
    return new Section(
        "own-data",
        "Your data",
        "Where the prediction helps, and where it errs.",
        new Panel(
            "Groups",
            "The comparisons that the prediction saves in each group, against a shuffled one. Below 0 it did harm.",
            CONTROLS,
            tables.stream().map(this::savingsView).toList()),
        new Panel(
            "The judge",
            "The share of wrong answers, by how far apart the two items truly are. Each point stands for the distances from its own to the next. A coin errs on 50%.",
            CONTROLS,
            tables.stream()
                .filter(table -> table.judge() != null)
                .map(OwnDataSection::judgeView)
                .toList()));
  }

  private View savingsView(WorkloadInfo table) {
    List<Series> series = new ArrayList<>();
    for (CellCounts counts : analysis.cells(table.id())) {
      int pointCount = Math.min(MAX_POINTS, counts.control().savings().size());
      if (pointCount > 1) {
        List<Point> points =
            IntStream.range(0, pointCount)
                .mapToDouble(i -> i / (pointCount - 1.0))
                .mapToObj(
                    quantile ->
                        new Point(100 * quantile, 100 * counts.control().savingQuantile(quantile)))
                .toList();
        String name = "level " + Numbers.plain(counts.cell().level());
        series.add(new Series(name, Palette.byIndex(series.size()), true, points));
      }
    }
    Chart chart =
        new Chart(
            "Saving by group: " + table.id(),
            Form.LINES,
            Axis.linear("groups, from the least saving to the greatest (%)"),
            Axis.linear("comparisons saved (%)"),
            "",
            series);
    return new View(List.of(table.id()), false, chart);
  }

  private static View judgeView(WorkloadInfo table) {
    List<Point> points =
        requireNonNull(table.judge()).bands().stream().map(OwnDataSection::errorRate).toList();
    Chart chart =
        new Chart(
            "Wrong answers: " + table.id(),
            Form.LINES,
            Axis.logarithmic("places apart"),
            Axis.linear("wrong answers (%)"),
            "one standard error",
            List.of(new Series("wrong answers", Palette.byIndex(0), true, points)));
    return new View(List.of(table.id()), false, chart);
  }

  private static Point errorRate(JudgeInfo.Band band) {
    double rate = (double) band.wrong() / band.answers();
    double standardError = Math.sqrt(rate * (1 - rate) / band.answers());
    String note = Numbers.counted(band.answers(), "answer") + " at " + JudgeProfile.distances(band);
    return new Point(band.from(), 100 * rate, 100 * standardError, note, false);
  }
}

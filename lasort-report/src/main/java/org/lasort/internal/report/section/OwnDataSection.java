package org.lasort.internal.report.section;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.ControlExperiment;
import org.lasort.internal.report.analysis.JudgeProfile;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.results.JudgeInfo;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.text.Numbers;

/** What only a user's table has: the spread over its groups, and the errors of its judge. */
record OwnDataSection(Analysis analysis) {
  /** Of more groups, so many are drawn, at even steps. */
  private static final int MOST_POINTS = 101;

  private static final String TABLE = "table";

  Section build() {
    List<WorkloadInfo> tables = analysis.catalog().workloads();
    return new Section(
        "own-data",
        "Your data",
        "Where the prediction helps, and where it errs.",
        List.of(
            new Panel(
                "Groups",
                "The comparisons that the prediction saves in each group, against a shuffled one. Below 0 it did harm.",
                List.of(TABLE),
                tables.stream().map(this::groups).toList()),
            new Panel(
                "The judge",
                "The share of wrong answers, by how far apart the two items truly are. Each point stands for the distances from its own to the next. A coin errs on 50%.",
                List.of(TABLE),
                tables.stream()
                    .filter(table -> table.judge() != null)
                    .map(OwnDataSection::judge)
                    .toList())));
  }

  private Panel.View groups(WorkloadInfo table) {
    List<Series> series = new ArrayList<>();
    for (CellCounts level : analysis.cells(table.id())) {
      ControlExperiment trial = level.trial();
      int count = Math.min(MOST_POINTS, trial.savings().size());
      if (count > 1) {
        List<Point> points =
            IntStream.range(0, count)
                .mapToObj(
                    k ->
                        new Point(100.0 * k / (count - 1), 100 * trial.savingAt(k / (count - 1.0))))
                .toList();
        series.add(
            new Series(
                "level " + Numbers.plain(level.cell().level()),
                Palette.numbered(series.size()),
                true,
                points));
      }
    }
    Chart chart =
        new Chart(
            "Saving by group: " + table.id(),
            Chart.Form.LINES,
            Axis.linear("groups, from the least saving to the greatest (%)"),
            Axis.linear("comparisons saved (%)"),
            "",
            series);
    return new Panel.View(List.of(table.id()), false, chart);
  }

  private static Panel.View judge(WorkloadInfo table) {
    List<Point> points =
        requireNonNull(table.judge()).bands().stream().map(OwnDataSection::errors).toList();
    Chart chart =
        new Chart(
            "Wrong answers: " + table.id(),
            Chart.Form.LINES,
            Axis.logarithmic("places apart"),
            Axis.linear("wrong answers (%)"),
            "one standard error",
            List.of(new Series("wrong answers", Palette.numbered(0), true, points)));
    return new Panel.View(List.of(table.id()), false, chart);
  }

  private static Point errors(JudgeInfo.Band band) {
    double share = (double) band.wrong() / band.answers();
    String note = Numbers.counted(band.answers(), "answer") + " at " + JudgeProfile.distances(band);
    return new Point(
        band.from(),
        100 * share,
        100 * Math.sqrt(share * (1 - share) / band.answers()),
        note,
        false);
  }
}

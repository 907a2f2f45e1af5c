package org.lasort.internal.report.section;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Claim;
import org.lasort.internal.report.analysis.Labels;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Panel.View;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.reference.Reference;
import org.lasort.internal.report.reference.Reference.Mean;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.stats.Sample;

/** Shows, for each workload, the comparisons per item against the quality of the prediction. */
record ComparisonsSection(Analysis analysis, AlgorithmSeries algorithms, Reference reference) {
  Section build() {
    return new Section(
        "comparisons",
        "Comparisons",
        "Clean comparisons per item as the prediction gets better or worse; lower is better. With no"
            + " prediction, distinct items need a little under log2 n, and items with ties fewer. On average"
            + " no sorter can stay below the floor. Click a name to switch it on or off in every chart.",
        analysis.catalog().workloads().stream()
            .map(this::panel)
            .filter(panel -> !panel.isEmpty())
            // Line charts come before the bar charts of workloads that have a single level.
            .sorted(comparing(panel -> panel.views().get(0).chart().form()))
            .toList());
  }

  private Panel panel(WorkloadInfo workload) {
    String id = workload.id();
    String mainSize = analysis.mainSweep(id).map(Sweep::size).orElse("");
    List<View> views = new ArrayList<>();
    for (Sweep sweep : analysis.sweeps(id)) {
      String size = sweep.size();
      Chart clean = cleanChart(sweep);
      views.add(new View(List.of(size, "clean comparisons"), size.equals(mainSize), clean));
      if (analysis.hasDirtyPrediction(id)) {
        views.add(new View(List.of(size, "dirty comparisons"), false, dirtyChart(sweep)));
      }
      if (Claim.anyAppliesTo(workload) && clean.series().stream().anyMatch(this::isPaperBaseline)) {
        views.add(new View(List.of(size, "as in the paper"), false, paperChart(sweep, clean)));
      }
    }
    boolean hasReference =
        analysis.cells(id).stream().anyMatch(counts -> !reference.at(counts.cell()).isEmpty());
    String crosses = hasReference ? " Crosses are from " + reference.name() + "." : "";
    return new Panel(id, workload.description() + crosses, List.of("n", "view"), views);
  }

  private boolean isPaperBaseline(Series series) {
    return analysis.catalog().family(series.key()) == Family.PAPER_BASELINE;
  }

  /** Reduces a chart to what the paper's figure has: its algorithms, its baselines and log2 n. */
  private Chart paperChart(Sweep sweep, Chart full) {
    List<String> keys = new ArrayList<>(Claim.POSITIONAL);
    keys.add(AlgorithmSeries.LOG2_N);
    if (analysis.hasDirtyPrediction(sweep.workload())) {
      keys.addAll(Claim.DIRTY_CLEAN);
    }
    List<Series> kept =
        full.series().stream()
            .filter(series -> isPaperBaseline(series) || keys.contains(series.key()))
            .map(
                series ->
                    new Series(series.name(), series.key(), series.style(), true, series.points()))
            .toList();
    String title = "The paper's algorithms: " + sweep.title();
    return new Chart(title, full.form(), full.x(), full.y(), full.spread(), kept);
  }

  private Chart cleanChart(Sweep sweep) {
    List<Series> series = new ArrayList<>();
    for (Series measured : algorithms.featured(sweep.cells(), AlgorithmSeries::cleanAtLevel)) {
      series.add(measured);
      series.add(referenceSeries(sweep, measured));
    }
    series.addAll(AlgorithmSeries.guides(sweep.cells(), Cell::level));
    return algorithms.levelChart("Comparisons", sweep, Labels.CLEAN_PER_ITEM, series);
  }

  /** Returns the reference file's figures for the algorithm of a series, drawn as crosses. */
  private Series referenceSeries(Sweep sweep, Series measured) {
    List<Point> points = new ArrayList<>();
    for (CellCounts counts : sweep.cells()) {
      Mean theirs = reference.at(counts.cell()).get(measured.name());
      if (theirs != null) {
        points.add(new Point(counts.cell().level(), theirs.mean(), theirs.deviation()));
      }
    }
    return measured.companion("reference", measured.style().asCrosses(), points);
  }

  private Chart dirtyChart(Sweep sweep) {
    List<Series> series =
        algorithms.featured(
            sweep.cells(),
            (counts, id) -> {
              Sample dirty = counts.stats(id).dirty();
              return new Point(counts.cell().level(), dirty.mean(), dirty.deviation());
            });
    return algorithms.levelChart("Dirty comparisons", sweep, Labels.DIRTY_PER_ITEM, series);
  }
}

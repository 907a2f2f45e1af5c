package org.lasort.internal.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.reference.Reference;
import org.lasort.internal.report.reference.Reference.Mean;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.results.WorkloadInfo;

/** For each workload, comparisons per item against the quality of the prediction. */
record ComparisonsSection(Analysis analysis, Palette palette, Reference reference) {
  Section build() {
    return new Section(
        "comparisons",
        "Comparisons",
        "Clean comparisons per item as the prediction gets better or worse; lower is better. A sort"
            + " with no prediction needs a little under log2 n, and no sorter can stay below the"
            + " floor. Click a name to switch it on or off in every chart.",
        analysis.catalog().workloads().stream()
            .map(this::panel)
            .filter(panel -> !panel.isEmpty())
            .sorted(Comparator.comparing(panel -> panel.views().get(0).chart().form()))
            .toList());
  }

  private Panel panel(WorkloadInfo workload) {
    List<Panel.View> views = new ArrayList<>();
    Curves curves = new Curves(analysis, palette);
    boolean dirty = analysis.isDirty(workload.id());
    analysis
        .mainSweep(workload.id())
        .ifPresent(
            main -> {
              for (Sweep sweep : analysis.sweeps(workload.id())) {
                Set<String> shown = curves.featured(sweep.cells());
                boolean preferred = sweep.size().equals(main.size());
                Chart clean = clean(curves, sweep, shown);
                views.add(new Panel.View(List.of(sweep.size(), "clean"), preferred, clean));
                if (dirty) {
                  Chart asked = dirty(curves, sweep, shown);
                  views.add(new Panel.View(List.of(sweep.size(), "dirty"), false, asked));
                }
              }
            });
    boolean overlaid =
        analysis.cells(workload.id()).stream().anyMatch(c -> !reference.at(c.cell()).isEmpty());
    String note =
        workload.description() + (overlaid ? " Crosses are from " + reference.name() + "." : "");
    return new Panel(workload.id(), note, List.of("n", "comparisons"), views);
  }

  private Chart clean(Curves curves, Sweep sweep, Set<String> shown) {
    List<Series> ours =
        curves.of(
            sweep.cells(),
            shown::contains,
            (cell, id) -> Curves.clean(cell.cell().level(), cell, id));
    List<Series> series = new ArrayList<>();
    for (Series own : ours) {
      series.add(own);
      series.add(overlay(sweep, own));
    }
    series.addAll(Curves.guides(sweep.cells(), cell -> cell.cell().level()));
    return curves.overLevels(
        "Comparisons: " + sweep.title(), sweep, Wording.CLEAN_PER_ITEM, series);
  }

  private Series overlay(Sweep sweep, Series own) {
    List<Point> points = new ArrayList<>();
    for (CellCounts cell : sweep.cells()) {
      Mean theirs = reference.at(cell.cell()).get(own.name());
      if (theirs != null) {
        points.add(new Point(cell.cell().level(), theirs.mean(), theirs.deviation()));
      }
    }
    return new Series(
        own.name() + " (reference)", own.key(), own.style().asCrosses(), own.shown(), points);
  }

  private static Chart dirty(Curves curves, Sweep sweep, Set<String> shown) {
    List<Series> series =
        curves.of(
            sweep.cells(),
            shown::contains,
            (cell, id) -> {
              Sample dirty = cell.tally(id).dirty();
              return new Point(cell.cell().level(), dirty.mean(), dirty.deviation());
            });
    return curves.overLevels(
        "Dirty comparisons: " + sweep.title(), sweep, Wording.DIRTY_PER_ITEM, series);
  }
}

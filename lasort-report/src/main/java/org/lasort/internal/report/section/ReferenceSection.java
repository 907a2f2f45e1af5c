package org.lasort.internal.report.section;

import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.RunCatalog;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.TableCell;
import org.lasort.internal.report.reference.Reference;
import org.lasort.internal.report.reference.Reference.Mean;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.stats.GeometricSummary;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.report.text.Numbers;

/** Divides this run's comparison counts by those of the file given with {@code --reference}. */
final class ReferenceSection {
  private static final String RATIO = "Ours ÷ reference";

  private final RunCatalog catalog;
  private final Reference reference;
  private final List<Match> matches = new ArrayList<>();

  /** An algorithm and input that both this run and the reference file have counted. */
  private record Match(Cell cell, String algorithm, Sample ours, Sample theirs) {
    double ratio() {
      return ours.mean() / theirs.mean();
    }
  }

  ReferenceSection(Analysis analysis, Reference reference) {
    this.reference = reference;
    catalog = analysis.catalog();
    for (CellCounts counts : analysis.cells()) {
      for (String algorithm : counts.byAlgorithm().keySet()) {
        Mean theirs = reference.at(counts.cell()).get(algorithm);
        if (theirs != null) {
          Sample ours = counts.stats(algorithm).clean();
          matches.add(
              new Match(
                  counts.cell(), algorithm, ours, new Sample(theirs.mean(), theirs.deviation())));
        }
      }
    }
  }

  /** Returns a warning if a reference file was given and none of its rows matches a count. */
  Optional<String> warning() {
    String warning =
        "No row of %s has the workload, n, level and algorithm of a count here, so it is not shown.";
    return reference.rows() > 0 && matches.isEmpty()
        ? Optional.of(warning.formatted(reference.name()))
        : Optional.empty();
  }

  Section build() {
    return new Section(
        "reference",
        "Reference",
        "%s of the %s in %s match a count here. They are also drawn as crosses in the charts of comparisons.%s"
            .formatted(
                Numbers.whole(matches.size()),
                Numbers.counted(reference.rows(), "row"),
                reference.name(),
                unknownNames()),
        Table.of(
                "Ratios by algorithm",
                "The geometric mean over the levels that both have. Below 1×, ours needs fewer.",
                groupBy(
                        matches,
                        match -> List.of(match.cell.workload(), match.cell.n(), match.algorithm))
                    .values())
            .name("Workload", levels -> levels.get(0).cell.workload())
            .number("n", levels -> TableCell.whole(levels.get(0).cell.n()))
            .name("Algorithm", levels -> levels.get(0).algorithm)
            .number("Levels", levels -> TableCell.whole(ratios(levels).count()))
            .number(RATIO, levels -> TableCell.ratio(ratios(levels).mean()))
            .number("Least", levels -> TableCell.ratio(ratios(levels).min()))
            .number("Largest", levels -> TableCell.ratio(ratios(levels).max()))
            .build(),
        Table.of(
                "Ratios by level",
                "Clean comparisons per item, each with its standard deviation.",
                matches)
            .input(Match::cell)
            .name("Algorithm", Match::algorithm)
            .number("Ours", match -> TableCell.mean(match.ours))
            .number("Reference", match -> TableCell.mean(match.theirs))
            .number(RATIO, match -> TableCell.ratio(match.ratio()))
            .build());
  }

  private static GeometricSummary ratios(List<Match> matches) {
    return GeometricSummary.of(matches, Match::ratio);
  }

  /** Lists the file's names that this run lacks. A misspelt name would otherwise go unnoticed. */
  private String unknownNames() {
    Set<String> names = new TreeSet<>();
    reference.means().keySet().forEach(cell -> names.add(cell.workload()));
    reference.means().values().forEach(byAlgorithm -> names.addAll(byAlgorithm.keySet()));
    catalog.workloads().forEach(workload -> names.remove(workload.id()));
    catalog.algorithms().forEach(algorithm -> names.remove(algorithm.id()));
    return names.isEmpty() ? "" : " This run has no " + String.join(", ", names) + ".";
  }
}

package org.lasort.internal.report.compare;

import java.util.List;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.TableCell;
import org.lasort.internal.report.text.Numbers;

/** Builds the tables of a comparison, which the terminal and the page both show. */
final class ComparisonTables {
  private ComparisonTables() {}

  static Table failures(Comparison comparison) {
    return Table.of(
            "Sorts that threw or gave a wrong order",
            "One example for each algorithm and input; failures.csv has them all.",
            comparison.failures())
        .column(
            "Result",
            change -> TableCell.text(change.state().label()).withTone(change.state().tone()))
        .name("Algorithm", change -> change.example().algorithm())
        .input(change -> change.example().cell())
        .name("Seed", change -> Long.toString(change.example().seed()))
        .text("What happened", change -> change.example().message())
        .build();
  }

  static Table counts(Comparison comparison) {
    return changes(
        "Counts that changed",
        "Old and new are totals over the seeds that both runs have, or else means per sort.",
        "Count",
        comparison.counts().stream().filter(change -> change.outcome() != Outcome.SAME).toList());
  }

  static Table timings(String title, List<Change> timings) {
    return changes(
        title,
        "Time over a reference sorter's, or per sort where there is none, with its 95% interval over the forks. A time without forks has JMH's 99.9% interval.",
        "Comparator",
        timings.stream().filter(change -> !change.isReference()).toList());
  }

  private static Table changes(
      String title, String note, String metricLabel, List<Change> changes) {
    return Table.of(title, note, changes)
        .column(
            "Result",
            change -> TableCell.text(change.outcome().label()).withTone(change.outcome().tone()))
        // The size of the change comes second, where a phone shows it without scrolling.
        .number("Change", "%", change -> percentChange(change).withTone(change.outcome().tone()))
        .name("Algorithm", change -> change.subject().algorithm())
        .input(change -> change.subject().cell())
        .name(metricLabel, Change::metric)
        .number("Old", change -> figure(change.basis(), change.before()))
        .number("New", change -> figure(change.basis(), change.after()))
        .name("Remark", Change::remark)
        .build();
  }

  private static TableCell figure(Change.Basis basis, Estimate estimate) {
    TableCell cell =
        switch (basis) {
          case TIMES -> TableCell.duration(estimate.value());
          case RATIOS -> TableCell.ratio(estimate.value());
          case TOTALS, MEANS -> TableCell.whole(estimate.value());
        };
    boolean exact = basis == Change.Basis.TOTALS || estimate.value() == 0;
    return exact ? cell : cell.addMargin(estimate.margin());
  }

  private static TableCell percentChange(Change change) {
    return Double.isInfinite(change.ratio())
        ? TableCell.text("from 0")
        : percentChange(change.ratio());
  }

  /** Shows the ratio of a new figure to an old one as a change, such as "+12%". */
  static TableCell percentChange(double ratio) {
    String sign = ratio == 1 ? "" : ratio > 1 ? "+" : "-";
    return TableCell.of(100 * (ratio - 1), sign + Numbers.percent(Math.abs(ratio - 1)));
  }

  static Table unmatched(Comparison comparison) {
    return Table.of(
            "Measured in one run only, or on other inputs",
            "These are not judged.",
            comparison.unmatched())
        .name("Result", Unmatched::side)
        .name("Algorithm", row -> row.subject().algorithm())
        .input(row -> row.subject().cell())
        .name("What", Unmatched::metric)
        .build();
  }
}

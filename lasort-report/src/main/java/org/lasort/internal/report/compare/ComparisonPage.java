package org.lasort.internal.report.compare;

import static java.util.stream.Collectors.joining;
import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lasort.internal.report.page.Card;
import org.lasort.internal.report.page.Page;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.TableCell;
import org.lasort.internal.report.page.TableCell.Tone;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.stats.GeometricSummary;
import org.lasort.internal.report.text.Numbers;

/** Shows a comparison as a page: first the verdict, and then what it rests on. */
record ComparisonPage(
    Comparison comparison, Results before, Results after, double thresholdPercent) {
  /** This is more rows than the quick preset gives. A browser is slow to lay out many more. */
  private static final int MAX_ROWS = 5000;

  Page build() {
    Card verdict = new Card(Card.Kind.VERDICT, "", comparison.verdict(), comparison.summary());
    String threshold = Numbers.plain(thresholdPercent) + "%";
    String unclear = " A larger move without that proof is unclear, and no regression.";
    return new Page(
        "What changed",
        "From " + label(before) + " to " + label(after),
        List.of(
            new Section(
                "verdict",
                "Verdict",
                "",
                verdict,
                Card.warning(comparison.warnings()),
                byAlgorithm()),
            new Section(
                "failures", "Failures", "", truncate(ComparisonTables.failures(comparison))),
            new Section(
                "counts",
                "Counts",
                "On shared seeds, any rise in the total is a regression. On other seeds, a mean has changed if the"
                    + " 99.9% confidence intervals are apart and it moved by more than "
                    + threshold
                    + "."
                    + unclear,
                truncate(ComparisonTables.counts(comparison))),
            new Section(
                "timings",
                "Timings",
                "A time has changed if its ratio to each of the JDK's sorts moved by more than "
                    + threshold
                    + ", and by more than the noise between forks explains, given the number of rows."
                    + unclear,
                truncate(
                    ComparisonTables.timings(
                        "Every sorter's timing of both runs", comparison.timings()))),
            new Section(
                "unmatched", "Not compared", "", truncate(ComparisonTables.unmatched(comparison))),
            new Section("runs", "The runs", "", runs())));
  }

  private static Table truncate(Table table) {
    int size = table.rows().size();
    if (size <= MAX_ROWS) {
      return table;
    }
    String note =
        "%s The first %s of %s rows."
            .formatted(table.note(), Numbers.whole(MAX_ROWS), Numbers.whole(size));
    return new Table(table.title(), note, table.columns(), table.rows().subList(0, MAX_ROWS));
  }

  private static String label(Results run) {
    return values(run, Manifest::name)
        + " at commit "
        + values(run, manifest -> manifest.environment().commit());
  }

  private Table byAlgorithm() {
    List<Change> all = comparison.sorterChanges().sorted(Change.BY_SEVERITY).toList();
    return Table.of(
            "Algorithms whose figures moved",
            "How many of their figures are worse and better, and the geometric mean of all their"
                + " changes, proven or not, with its range.",
            groupBy(all, change -> change.subject().algorithm()).values().stream()
                .filter(changes -> changes.get(0).outcome() != Outcome.SAME)
                .toList())
        .name("Algorithm", changes -> changes.get(0).subject().algorithm())
        .number("Worse", changes -> count(changes, Outcome.WORSE))
        .number("Better", changes -> count(changes, Outcome.BETTER))
        .number(
            "Clean comparisons",
            "%",
            changes ->
                meanChange(
                    changes, change -> !change.isTiming() && change.metric().equals("clean")))
        .number("Time", "%", changes -> meanChange(changes, Change::isTiming))
        .build();
  }

  private static TableCell count(List<Change> changes, Outcome outcome) {
    long count = changes.stream().filter(change -> change.outcome() == outcome).count();
    return TableCell.whole((double) count).withTone(count > 0 ? outcome.tone() : Tone.MUTED);
  }

  private static TableCell meanChange(List<Change> changes, Predicate<Change> filter) {
    GeometricSummary ratios =
        GeometricSummary.of(changes.stream().filter(filter).toList(), Change::ratio);
    TableCell mean = ComparisonTables.percentChange(ratios.mean());
    String range = Numbers.range(ratios, ratio -> ComparisonTables.percentChange(ratio).text());
    return range.equals(mean.text()) ? mean : mean.addDetail(range);
  }

  private Table runs() {
    Map<String, Function<Manifest, String>> properties = new LinkedHashMap<>();
    properties.put("Experiment", Manifest::name);
    properties.put("Started", Manifest::started);
    properties.put(
        "lasort", run -> run.environment().version() + ", " + run.environment().commit());
    properties.put("JVM", run -> run.environment().jvm());
    properties.put("System", ComparisonWarnings::hardware);
    properties.put("Command", Manifest::command);
    return Table.of("", "", properties.entrySet())
        .name("Run", Map.Entry::getKey)
        .text("OLD", property -> values(before, property.getValue()))
        .text("NEW", property -> values(after, property.getValue()))
        .build();
  }

  /** Lists a property's distinct values. A merged run has several manifests, which may differ. */
  private static String values(Results run, Function<Manifest, String> property) {
    return run.manifests().stream().map(property).distinct().collect(joining("; "));
  }
}

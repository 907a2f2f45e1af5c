package org.lasort.internal.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.Value;
import org.lasort.internal.report.text.Numbers;
import org.lasort.internal.report.text.Terminal;

/** A comparison for the terminal: the gravest rows of each table, and then the verdict. */
final class ComparisonText {
  /** Of each result, so that many regressions do not hide that there are gains too. */
  private static final int MOST_ROWS = 10;

  private ComparisonText() {}

  static List<String> lines(Comparison comparison) {
    List<Change> moved =
        comparison.timings().stream().filter(change -> change.outcome() != Outcome.SAME).toList();
    List<String> lines = new ArrayList<>();
    Stream.of(
            ComparisonTables.failures(comparison.failures()),
            ComparisonTables.counts(comparison.counts()),
            ComparisonTables.timings("Timings past the threshold", moved),
            ComparisonTables.unmatched(comparison))
        .filter(table -> !table.isEmpty())
        .forEach(table -> add(lines, table.withoutUnknownColumns()));
    comparison.summary().forEach(sentence -> lines.addAll(Terminal.paragraph("", sentence)));
    lines.add(comparison.verdict() + ".");
    return lines;
  }

  private static void add(List<String> lines, Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(c -> c.label().toLowerCase(Locale.ROOT)).toList());
    Analysis.groups(table.rows(), row -> row.get(0)).values().stream()
        .flatMap(group -> group.stream().limit(MOST_ROWS))
        .forEach(row -> rows.add(row.stream().map(ComparisonText::text).toList()));
    String alignment =
        table.columns().stream().map(c -> c.numeric() ? "r" : "l").collect(Collectors.joining());
    lines.add(table.title());
    lines.addAll(Terminal.table(alignment, rows));
    int rest = table.rows().size() - (rows.size() - 1);
    if (rest > 0) {
      lines.add("... and " + Numbers.whole(rest) + " more; see the page.");
    }
    lines.add("");
  }

  private static String text(Value value) {
    return (value.text() + " " + value.detail()).strip();
  }
}

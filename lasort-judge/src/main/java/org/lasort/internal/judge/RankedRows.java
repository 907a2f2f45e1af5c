package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.table.Names;

/** A user's rows in their order, as CSV with a rank before their own columns. */
final class RankedRows {
  /** A spreadsheet runs none of these, though they may begin with a sign. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9][0-9.,]*|[.,][0-9]+)([eE][-+]?[0-9]+)?%?|-");

  private RankedRows() {}

  /** Some rows in their order. Their intervals, if wanted, are the last two columns. */
  static String csv(TextTable table, List<Outcome.Placed> order, boolean withIntervals) {
    List<List<String>> rows = new ArrayList<>();
    List<String> added =
        Stream.of("rank", "rank_best", "rank_worst").map(name -> unusedName(name, table)).toList();
    rows.add(row(added, table.header(), withIntervals));
    for (Outcome.Placed placed : order) {
      List<String> ranks =
          Stream.of(rows.size(), placed.best() + 1, placed.worst() + 1)
              .map(String::valueOf)
              .toList();
      rows.add(row(ranks, table.items().get(placed.row()).cells(), withIntervals));
    }
    return CsvWriter.lines(rows);
  }

  private static String unusedName(String name, TextTable table) {
    return table.header().stream().map(Names::plain).anyMatch(name::equalsIgnoreCase)
        ? unusedName("new_" + name, table)
        : name;
  }

  private static List<String> row(List<String> ranks, List<String> cells, boolean withIntervals) {
    List<String> row = new ArrayList<>(ranks.subList(0, 1));
    cells.forEach(
        cell ->
            row.add(
                cell.startsWith("'") || NUMBER.matcher(cell).matches()
                    ? cell
                    : CsvWriter.guard(cell)));
    row.addAll(withIntervals ? ranks.subList(1, ranks.size()) : List.of());
    return row;
  }
}

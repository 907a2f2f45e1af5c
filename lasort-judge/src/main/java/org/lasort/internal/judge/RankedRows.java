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

  /** Some rows, by their indices. */
  static String csv(TextTable table, List<Integer> order) {
    String rank = "rank";
    while (table.header().stream().map(Names::plain).anyMatch(rank::equalsIgnoreCase)) {
      rank = "new_" + rank;
    }
    List<List<String>> rows = new ArrayList<>(List.of(row(rank, table.header())));
    for (int place = 0; place < order.size(); place++) {
      rows.add(row(String.valueOf(place + 1), table.items().get(order.get(place)).cells()));
    }
    return CsvWriter.lines(rows);
  }

  private static List<String> row(String first, List<String> cells) {
    return Stream.concat(
            Stream.of(first),
            cells.stream()
                .map(
                    cell ->
                        cell.startsWith("'") || NUMBER.matcher(cell).matches()
                            ? cell
                            : CsvWriter.guard(cell)))
        .toList();
  }
}

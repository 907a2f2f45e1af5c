package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lasort.internal.io.CsvWriter;

/** A user's rows in their order, as CSV with a rank before their own columns. */
final class RankedRows {
  /** A spreadsheet runs none of these, though they may begin with a sign. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9][0-9.,]*|[.,][0-9]+)([eE][-+]?[0-9]+)?%?|-");

  private RankedRows() {}

  /** The rows of the first {@code places} places. */
  static String csv(TextTable table, int[] order, int places) {
    String rank = "rank";
    while (table.columns().stream().anyMatch(rank::equalsIgnoreCase)) {
      rank = "new_" + rank;
    }
    List<List<String>> rows = new ArrayList<>(List.of(row(rank, table.header())));
    for (int place = 0; place < Math.min(places, order.length); place++) {
      rows.add(row(String.valueOf(place + 1), table.items().get(order[place]).cells()));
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

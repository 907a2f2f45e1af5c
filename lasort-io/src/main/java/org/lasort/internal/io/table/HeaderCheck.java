package org.lasort.internal.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lasort.internal.io.format.Row;
import org.lasort.internal.io.value.Quantity;
import org.lasort.internal.io.value.Spelling;

/** Refuses a table whose start is in doubt. It applies where no column is asked for by name. */
final class HeaderCheck {
  /** A text such as "about 12" or "#REF!" may be a faulty value, and not a name. */
  private static final Pattern FAULTY_VALUE = Pattern.compile("(?s).*\\d.*|#.*[!?]");

  /** Fewer rows than a header and two of data are taken for a title and a subtitle. */
  private static final int MIN_TABLE_ROWS = 3;

  private HeaderCheck() {}

  /** Checks the row of a sample on which a table starts. */
  static void check(Table table, Sample sample, int start, Columns wanted) {
    Row first = sample.rows().get(start);
    boolean inDoubt =
        table.header() == null
            ? wanted.missingFrom(first) == 0
                || valuesCouldBeNames(table, first, sample.below(start))
            : sample.looksLikeData(start)
                || table.valueColumns().stream()
                    .map(table::name)
                    .anyMatch(FAULTY_VALUE.asMatchPredicate());
    if (inDoubt) {
      throw table.refusal(
          first, "this row could be the header or data: give --header or --no-header");
    }
  }

  /** Refuses a table if the rows above its start could belong to it, and would be lost. */
  static void checkRowsAbove(Table table, Sample sample, int start) {
    List<Row> above =
        sample.rows().subList(0, start).stream()
            .filter(row -> !HeaderFinder.isComment(row))
            .toList();
    if (above.isEmpty()) {
      return;
    }
    Row first = sample.rows().get(start);
    // A stray separator or a note in the margin makes a row one cell wider than its table.
    boolean couldBeOneTable =
        above.size() >= MIN_TABLE_ROWS
            && first.filledCells() <= above.get(0).filledCells() + 1
            && !sample.isClearlyHeader(start);
    boolean couldLackValues =
        table.header() == null
            && sample.width(start - 1) == first.size()
            && !sample.followsBlankLine(start)
            && !HeaderFinder.isComment(sample.rows().get(start - 1));
    if (couldBeOneTable || couldLackValues) {
      throw table.refusal(
          first,
          "the table could start here, or with the rows above: name a column of its header, as with --key, or delete the rows that are no part of it");
    }
  }

  /** Years, pandas' column numbers, and values spelled unlike those below may all be names. */
  private static boolean valuesCouldBeNames(Table table, Row first, List<Row> below) {
    List<Integer> columns = table.valueColumns();
    int offset = first.cell(0).isEmpty() ? 1 : 0;
    return columns.stream()
            .allMatch(column -> Names.plain(first.cell(column)).matches("(19|20)\\d\\d"))
        || IntStream.range(offset, first.size())
            .allMatch(column -> first.cell(column).equals(String.valueOf(column - offset)))
        || columns.stream().allMatch(column -> isSpelledUnlike(first, below, column));
  }

  private static boolean isSpelledUnlike(Row first, List<Row> below, int column) {
    Spelling spelling = Quantity.spellingOf(Names.plain(first.cell(column)));
    return spelling != null
        && !below.isEmpty()
        && below.stream()
            .noneMatch(row -> Quantity.spellingOf(Names.plain(row.cell(column))) == spelling);
  }
}

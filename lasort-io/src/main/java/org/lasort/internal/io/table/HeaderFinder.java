package org.lasort.internal.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.lasort.internal.io.format.DelimitedText;
import org.lasort.internal.io.format.Row;

/**
 * Finds the row on which a table starts, without the help of column names. That is the first row
 * below any titles and comments, unless a second header shows that the first was part of a
 * preamble.
 */
final class HeaderFinder {
  /** A second header is looked for within this many rows. */
  private static final int MAX_PREAMBLE_ROWS = 50;

  /** A preamble may be longer than the table below it only if it has at most this many rows. */
  private static final int SHORT_PREAMBLE_ROWS = 10;

  private final Sample sample;
  private final List<Row> rows;

  private HeaderFinder(Sample sample) {
    this.sample = sample;
    rows = sample.rows();
  }

  /** The index of the table's first row in a sample that is not empty. */
  static int firstRow(Sample sample) {
    return new HeaderFinder(sample).firstRow();
  }

  private int firstRow() {
    if (sample.source().hasFixedColumns()
        && rows.stream().allMatch(row -> row.filledCells() == 1)) {
      return 0; // In a sheet of one column, nothing tells a title from an item.
    }
    int first = IntStream.range(0, rows.size()).filter(row -> !isTitle(row)).findFirst().orElse(0);
    if (first > 0 && titleCouldBeHeader(first)) {
      return 0;
    }
    int end = Math.min(rows.size() - 1, first + MAX_PREAMBLE_ROWS);
    for (int row = first + 1; row < end; row++) {
      if (isSecondHeader(first, row)) {
        first = row;
      }
    }
    return first;
  }

  private boolean isTitle(int index) {
    Row row = rows.get(index);
    if (sample.width(index) == 1 && !sample.source().hasFixedColumns()) {
      return true;
    }
    if (index + 1 == rows.size()) {
      return false;
    }
    if (isComment(row)) {
      // A header or a row of data may start with # too, but then it has the table's width.
      int body =
          IntStream.range(index, rows.size())
              .filter(each -> !isComment(rows.get(each)))
              .findFirst()
              .orElse(index);
      return sample.width(index) != sample.width(body) || sample.isClearlyHeader(body);
    }
    if (row.usedSize() == 2
        && row.cell(0).isEmpty()
        && rows.get(index + 1).filledCells() == 2
        && !rows.get(index + 1).cell(0).isEmpty()
        && !sample.followsBlankLine(index + 1)) {
      return false; // pandas and R give no name to the column of row names.
    }
    // A spreadsheet pads a title with empty cells. So it is told from a header that lacks a name,
    // and from a row that lacks its values, by what follows it.
    return row.filledCells() == 1
        && (sample.followsBlankLine(index + 1)
            || (rows.get(index + 1).filledCells() == 1 && isTitle(index + 1))
            || sample.isClearlyHeader(index + 1)
            || (rows.get(index + 1).filledCells() > 2 && !sample.looksLikeData(index + 1)));
  }

  static boolean isComment(Row row) {
    return row.cell(0).startsWith("#");
  }

  /**
   * Whether what looks like a title above a table may be the real header, with a separator in the
   * lines below it only by chance.
   */
  private boolean titleCouldBeHeader(int first) {
    if (!(sample.source() instanceof DelimitedText text)
        || text.isGiven()
        || text.separator() == ' '
        || sample.width(first - 1) > 1
        || isComment(rows.get(first - 1))
        || sample.followsBlankLine(first)
        || sample.isClearlyHeader(first)
        || sample.continuesValues(first)) {
      return false;
    }
    boolean isProse = rows.get(first).cell(1).startsWith(" ");
    boolean titleHasSeparator = StringUtils.containsAny(rows.get(0).cell(0), ",;\t");
    return isProse || titleHasSeparator || !text.isPreferred();
  }

  /** Whether a row is the real header, and the one on row {@code first} part of a preamble. */
  private boolean isSecondHeader(int first, int index) {
    Row row = rows.get(index);
    int above = index - first;
    int below = rows.size() - index;
    int width = sample.width(index);
    // A narrow block below a longer table is its summary, and a repeated header continues a table.
    if (above > (width < sample.width(first) ? below : Math.max(below, SHORT_PREAMBLE_ROWS))
        || row.cells().equals(rows.get(first).cells())
        || row.filledCells() < 2) {
      return false;
    }
    int widthAbove = rows.subList(0, index).stream().mapToInt(Row::usedSize).max().orElseThrow();
    boolean isWider = row.usedSize() > widthAbove;
    if (!sample.followsBlankLine(index)) {
      return isWider && labelsNewValues(first, index);
    }
    if (!sample.source().hasFixedColumns() && width != sample.width(first)) {
      return width == sample.width(index + 1);
    }
    if (sample.followsBlankLine(index + 1)) {
      return false; // Some programs write a blank line after every row.
    }
    boolean isAllNames = row.cells().stream().allMatch(cell -> Sample.dimension(cell) == null);
    return (isWider && (isAllNames || above == 1 || row.filledCells() > 2L * widthAbove))
        || labelsNewValues(first, index)
        || repeatsNames(first, index);
  }

  /** Whether a row has text above a column of values, which does not continue one from above. */
  private boolean labelsNewValues(int first, int index) {
    List<Row> above = rows.subList(first + 1, index);
    return !sample.continuesValues(index)
        && sample
            .columnsLabelledBy(index)
            .anyMatch(
                column ->
                    Sample.dimension(above, column)
                        != Sample.dimension(sample.below(index), column));
  }

  /** Whether a row has two or more of the first header's names, in the same columns. */
  private boolean repeatsNames(int first, int index) {
    Row header = rows.get(first);
    return IntStream.range(0, header.size())
            .filter(column -> Sample.isText(header.cell(column)))
            .filter(column -> header.cell(column).equals(rows.get(index).cell(column)))
            .count()
        >= 2;
  }
}

package org.lasort.internal.generators.tables.header;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.internal.generators.tables.cells.Quantity;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.generators.tables.rows.RowFormat;
import org.lasort.internal.generators.tables.rows.Separator;
import org.lasort.internal.io.InputException;

/**
 * R's write.table starts each row with a name, for which the header has no cell. Rows also get one
 * cell too many from a separator at their end or inside a cell, and the two must not be confused.
 *
 * @param rows those below the header that have the extra cell
 */
record RowNames(RowFormat format, Row header, List<Row> rows) {
  /** Rows as wide as the header speak against row names, unless they are this rare. */
  private static final int FAULTY_ONE_IN = 10;

  /** A header that starts so names the first cells itself, even if they look like row names. */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i)(.*[ _.])?(id|key|name|code|rank|place|pos|position|index|number|no|nr|row|item|year|#)\\.?");

  /** Present if the rows below a header have one cell more than it. A few may be faulty. */
  static Optional<RowNames> possible(RowFormat format, Row header, List<Row> below) {
    List<Row> wider = below.stream().filter(row -> row.size() == header.size() + 1).toList();
    boolean possible =
        2 * wider.size() > below.size()
            && header.filled() == header.size()
            && below.stream().filter(row -> row.size() == header.size()).count() * FAULTY_ONE_IN
                < below.size();
    return possible ? Optional.of(new RowNames(format, header, wider)) : Optional.empty();
  }

  /** The header with a cell for the row names. */
  Row widened() {
    return header.with(
        Stream.concat(Stream.of(Row.NAMES_COLUMN), header.cells().stream()).toList());
  }

  /** Whether the rows could be R's: it allows no name twice. */
  boolean areDistinct() {
    return rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
  }

  /**
   * Decides whether the row names are there.
   *
   * @param numbers the columns that hold values, by the header as it stands
   */
  boolean arePresent(Path file, List<Integer> numbers) {
    long shifted = columnsWithValues(numbers, 1);
    long unshifted = columnsWithValues(numbers, 0);
    boolean trailing =
        !format.isSeparatedBy(Separator.SPACES)
            && rows.stream().allMatch(row -> row.filled() < row.size());
    boolean quoted = header.quoted() && rows.stream().allMatch(Row::quoted);
    if (!areDistinct() || (shifted < unshifted && (trailing || !quoted))) {
      return false;
    }
    if (shifted > unshifted || (quoted && !trailing)) {
      return true;
    }
    boolean numbered = rows.stream().allMatch(row -> row.cell(0).matches("[1-9][0-9]*"));
    boolean named = IDENTIFIER.matcher(header.cell(0)).matches();
    if (trailing && (named || !(numbered || quoted))) {
      return false;
    }
    // A tab is seldom part of a cell, and little but R starts its rows with 1, 2, 3.
    boolean counted =
        IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals(String.valueOf(i + 1)));
    if (!trailing && !named && (counted || format.isSeparatedBy(Separator.TAB))) {
      return true;
    }
    throw new InputException(
        file,
        format.place(header.line()),
        "the rows have one cell more than this header. If they start with R's row names, give --row-names; "
            + (trailing
                ? "if they just end in a separator, --no-row-names"
                : "else name the last column, or put quotes round cells that contain the separator"));
  }

  /** How many of some columns, moved to the right, have values in more rows than text. */
  private long columnsWithValues(List<Integer> columns, int shift) {
    return columns.stream()
        .filter(
            column ->
                count(column + shift, Quantity::isValue) > count(column + shift, Quantity::isText))
        .count();
  }

  private long count(int column, Predicate<String> test) {
    return rows.stream().map(row -> row.cell(column)).filter(test).count();
  }
}

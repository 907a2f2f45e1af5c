package org.lasort.internal.generators.tables.header;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.cells.DecimalMark;
import org.lasort.internal.generators.tables.cells.Quantity;
import org.lasort.internal.generators.tables.cells.Spelling;
import org.lasort.internal.generators.tables.cells.Spelling.Dimension;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.generators.tables.rows.RowFormat;
import org.lasort.internal.generators.tables.rows.RowSample;
import org.lasort.internal.generators.tables.rows.RowShape;
import org.lasort.internal.generators.tables.rows.Separator;
import org.lasort.internal.generators.tables.rows.Width;
import org.lasort.internal.io.InputException;

/** Finds, in one sample, a table whose columns are given by number. */
final class PositionSearch {
  private static final Pattern SPOILT_NUMBER = Pattern.compile("^#|\\p{Nd}");

  private final Path file;
  private final RowSample sample;
  private final RowFormat format;
  private final List<Integer> numbers;
  private final List<Integer> labels;

  /** What most cells of each column measure. A date above a column of numbers is then a title. */
  private final Map<Integer, Dimension> dimensions = new HashMap<>();

  private final Width width;

  /** The rows from the table's first on. */
  private final List<Row> rows;

  private final long support;

  private PositionSearch(Path file, Columns columns, RowSample sample) {
    this.file = file;
    this.sample = sample;
    this.format = sample.format();
    this.numbers = Columns.positions(columns.numbers());
    this.labels = Columns.positions(columns.labels());
    List<Row> tabular = sample.tabular();
    numbers.forEach(column -> dimensions.put(column, usualDimension(sample.rows(), column)));
    List<Row> numeric = tabular.stream().filter(this::hasNumber).toList();
    List<Row> wide = sample.rows().stream().filter(row -> row.filled() > 1).toList();
    width =
        RowSample.usualWidth(numeric.isEmpty() ? (tabular.isEmpty() ? wide : tabular) : numeric);
    RowShape shape = new RowShape(width, numbers);
    rows =
        wide.stream()
            .filter(row -> !shape.isComment(row, format))
            .dropWhile(this::isTitle)
            .toList();
    support =
        rows.stream()
            .filter(row -> hasNumber(row) && width.fits(row) && textCells(row) == 0)
            .count();
  }

  /** The search whose format puts numbers in the columns in the most rows. */
  static Optional<PositionSearch> best(Path file, Columns columns, List<RowSample> samples) {
    int lastColumn = Collections.max(Columns.positions(columns.all()));
    List<PositionSearch> matches =
        samples.stream()
            .map(sample -> new PositionSearch(file, columns, sample))
            .filter(match -> match.width.written() > lastColumn && !match.rows.isEmpty())
            .sorted(Comparator.comparingLong(match -> -match.support))
            .toList();
    if (matches.size() > 1) {
      PositionSearch best = matches.get(0);
      PositionSearch next = matches.get(1);
      // Cells often hold spaces and hardly ever tabs, so neither makes a real tie.
      boolean settled =
          best.format.isSeparatedBy(Separator.TAB) || next.format.isSeparatedBy(Separator.SPACES);
      if (next.support == best.support && next.support > 0 && !settled) {
        throw new InputException(
            file,
            "both %s and %s split the rows into numbers: choose one with --separator"
                .formatted(best.format.label(), next.format.label()));
      }
    }
    return matches.stream().findFirst();
  }

  /** Of two that are equally common, that of the later row. */
  private static Dimension usualDimension(List<Row> rows, int column) {
    Map<Dimension, Integer> counts = new EnumMap<>(Dimension.class);
    Dimension usual = Dimension.NUMBER;
    for (Row row : rows) {
      Spelling spelling = Quantity.spellingOf(row.cell(column));
      if (spelling != null
          && counts.merge(spelling.dimension(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = spelling.dimension();
      }
    }
    return usual;
  }

  /** How many rows fit and have numbers. */
  long support() {
    return support;
  }

  /** A row of the wrong width that may be spoilt data is no title: it stays, to be refused. */
  private boolean isTitle(Row row) {
    boolean overflows =
        row.size() > width.written() && row.cells().stream().anyMatch(DecimalMark::isNumber);
    return !width.fits(row) && !hasNumber(row) && !overflows;
  }

  /** The first row with a number where one is wanted or, failing that, the first row. */
  Row firstNumeric() {
    return rows.stream().filter(this::hasNumber).findFirst().orElse(rows.get(0));
  }

  /** The last row above the numbers that has text in each of their columns. */
  private Optional<Row> textRow() {
    int numeric = firstNumeric().line();
    return rows.stream()
        .filter(row -> row.line() < numeric && textCells(row) == numbers.size() && width.fits(row))
        .reduce((above, below) -> below);
  }

  /** Whether there is such a row, and it is too wide for a title. */
  boolean hasFullHeader() {
    return textRow().filter(row -> row.filled() >= width.filled()).isPresent();
  }

  /** Decides whether the table has a header, unless the user has said. */
  Layout layout(@Nullable Boolean hasHeader) {
    // Text that is narrower than the table may be a title, above a header of years or the like.
    Optional<Row> text =
        hasFullHeader() || !resemblesHeader(firstNumeric()) ? textRow() : Optional.empty();
    Row top = text.orElseGet(this::firstNumeric);
    if (hasHeader == null && (text.isPresent() ? resemblesData(top) : resemblesHeader(top))) {
      throw headerInDoubt(top);
    }
    Row header = null;
    if (hasHeader == null ? text.isPresent() : hasHeader) {
      header = text.or(this::headerOverRowNames).orElse(top);
    }
    int dataLine = header == null ? firstDataLine() : header.lastLine() + 1;
    return new Layout(format, header, dataLine, width, false, numbers, labels, List.of())
        .belowFurtherHeaders(sample);
  }

  /** A first row with a value in its first cell alone looks like a title, but is data. */
  private int firstDataLine() {
    return sample.rows().stream()
        .filter(row -> width.fits(row) && hasNumber(row) && !row.looksLikeComment(format))
        .limit(1)
        .mapToInt(Row::line)
        .reduce(rows.get(0).line(), Math::min);
  }

  /** R's header is a cell short, and so was passed over as a title. */
  private Optional<Row> headerOverRowNames() {
    return sample.tabular().stream()
        .filter(row -> row.lastLine() == rows.get(0).line() - 1)
        .flatMap(row -> RowNames.possible(format, row, sample.below(row)).stream())
        .map(RowNames::widened)
        .findFirst();
  }

  /** Years may be names, and so may "1st" or "5K" where no cell below is written that way. */
  private boolean resemblesHeader(Row top) {
    return Layout.holdsYears(top, numbers)
        || numbers.stream().allMatch(column -> standsOut(top, column));
  }

  private boolean standsOut(Row top, int column) {
    Spelling spelling = Quantity.spellingOf(top.cell(column));
    return spelling != Spelling.NUMBER
        && dimensions.get(column) == Dimension.NUMBER
        && rows.stream()
            .noneMatch(
                row ->
                    row.line() > top.line() && Quantity.spellingOf(row.cell(column)) == spelling);
  }

  /** A first row with a spoilt number, such as "about 12" or "#REF!", must not pass as a header. */
  private boolean resemblesData(Row row) {
    return numbers.stream().map(row::cell).anyMatch(SPOILT_NUMBER.asPredicate())
        || rows.stream()
            .filter(other -> other.line() > row.line())
            .anyMatch(other -> labels.stream().anyMatch(i -> other.cell(i).equals(row.cell(i))));
  }

  InputException headerInDoubt(Row row) {
    return new InputException(
        file,
        format.place(row.line()),
        "this row could be the header or data: give --header or --no-header");
  }

  private boolean hasNumber(Row row) {
    return numbers.stream().anyMatch(column -> isNumber(row, column));
  }

  private long textCells(Row row) {
    return numbers.stream()
        .filter(column -> !isNumber(row, column) && !Quantity.isMissing(row.cell(column)))
        .count();
  }

  /** Seconds and minutes look like numbers, so those may stand among durations. */
  private boolean isNumber(Row row, int column) {
    Spelling spelling = Quantity.spellingOf(row.cell(column));
    Dimension usual = dimensions.get(column);
    return spelling != null
        && (spelling.dimension() == usual
            || spelling == Spelling.NUMBER
            || (spelling == Spelling.MILLIONS_OR_MINUTES && usual == Dimension.DURATION));
  }
}

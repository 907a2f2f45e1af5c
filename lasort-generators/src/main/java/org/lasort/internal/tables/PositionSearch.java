package org.lasort.internal.tables;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table whose columns are given by number. The separator is the one that puts numbers in
 * those columns in the most rows.
 */
final class PositionSearch {
  /** The rows from the table's first on, and how many of them fit and have numbers. */
  record Match(Separator separator, Width width, List<Row> rows, long support) {}

  private static final Pattern SPOILT_NUMBER = Pattern.compile("^#|\\p{Nd}");

  private final Path file;
  private final List<Integer> numbers;
  private final List<Integer> labels;
  private final int lastColumn;

  PositionSearch(Path file, Columns columns) {
    this.file = file;
    this.numbers = Columns.positions(columns.numbers());
    this.labels = Columns.positions(columns.labels());
    this.lastColumn = Collections.max(Columns.positions(columns.all()));
  }

  Optional<Match> find(List<Sample> samples) {
    List<Match> matches =
        samples.stream()
            .map(this::match)
            .filter(match -> match.width().written() > lastColumn)
            .sorted(Comparator.comparingLong(match -> -match.support()))
            .toList();
    if (matches.size() > 1) {
      Match best = matches.get(0);
      Match next = matches.get(1);
      // Cells often hold spaces and hardly ever tabs, so neither makes a real tie.
      boolean settled = best.separator().equals(Separator.TAB) || next.separator().isSpaces();
      if (next.support() == best.support() && next.support() > 0 && !settled) {
        throw new TableException(
            file,
            "both %s and %s split the rows into numbers: choose one with --separator"
                .formatted(best.separator().label(), next.separator().label()));
      }
    }
    return matches.stream().findFirst();
  }

  private Match match(Sample sample) {
    List<Row> rows = sample.tabular();
    List<Row> numeric = rows.stream().filter(this::hasNumber).toList();
    Width width = Sample.usualWidth(numeric.isEmpty() ? rows : numeric);
    List<Row> table = rows.stream().dropWhile(row -> isTitle(row, width)).toList();
    long support = numeric.stream().filter(row -> width.fits(row) && textCells(row) == 0).count();
    return new Match(sample.separator(), width, table, support);
  }

  /** A row of the wrong width that may be spoilt data is no title: it stays, to be refused. */
  private boolean isTitle(Row row, Width width) {
    boolean overflows =
        row.size() > width.written() && row.cells().stream().anyMatch(DecimalMark::isNumber);
    return !width.fits(row) && !hasNumber(row) && !overflows;
  }

  /** The first row with a number where one is wanted or, failing that, the first row. */
  Row firstNumeric(Match match) {
    return match.rows().stream().filter(this::hasNumber).findFirst().orElse(match.rows().get(0));
  }

  /** Decides whether the table has a header, unless the user has said. */
  Layout layout(Match match, @Nullable Boolean hasHeader) {
    Row numeric = firstNumeric(match);
    Optional<Row> text =
        match.rows().stream()
            .filter(row -> row.line() < numeric.line() && textCells(row) == numbers.size())
            .filter(match.width()::fits)
            .reduce((above, below) -> below);
    Row top = text.orElse(numeric);
    if (hasHeader == null && (text.isPresent() ? resemblesData(top, match) : holdsYears(top))) {
      throw headerInDoubt(file, top.line());
    }
    boolean headed = hasHeader == null ? text.isPresent() : hasHeader;
    int firstLine = (headed ? top : match.rows().get(0)).line();
    return new Layout(
        match.separator(), firstLine, headed ? top : null, match.width(), false, numbers, labels);
  }

  private boolean holdsYears(Row row) {
    return numbers.stream().map(row::cell).allMatch(cell -> cell.matches("(19|20)[0-9][0-9]"));
  }

  /** A first row with a spoilt number, such as "about 12" or "#REF!", must not pass as a header. */
  private boolean resemblesData(Row row, Match match) {
    return numbers.stream().map(row::cell).anyMatch(SPOILT_NUMBER.asPredicate())
        || match.rows().stream()
            .filter(other -> other.line() > row.line())
            .anyMatch(other -> labels.stream().anyMatch(i -> other.cell(i).equals(row.cell(i))));
  }

  static TableException headerInDoubt(Path file, int line) {
    return new TableException(
        file, line, "this row could be the header or data: give --header or --no-header");
  }

  private boolean hasNumber(Row row) {
    return numbers.stream().map(row::cell).anyMatch(DecimalMark::isNumber);
  }

  private long textCells(Row row) {
    return numbers.stream()
        .map(row::cell)
        .filter(cell -> !DecimalMark.isNumber(cell) && !NumberCells.isMissing(cell))
        .count();
  }
}

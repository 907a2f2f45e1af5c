package org.lasort.internal.tables;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table whose columns are given by number. The separator is the one that puts numbers in
 * those columns in the most rows.
 */
final class PositionSearch {
  /** The rows from the table's first on, and how many of them fit and have numbers. */
  record Match(Separator separator, Width width, List<Row> rows, long support) {}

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
      if (next.support() == best.support() && next.support() > 0 && !next.separator().isSpaces()) {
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
    // A row of the wrong width that has numbers is no title: it stays, and will be refused.
    List<Row> table = rows.stream().dropWhile(row -> !width.fits(row) && !hasNumber(row)).toList();
    long support = numeric.stream().filter(row -> width.fits(row) && textCells(row) == 0).count();
    return new Match(sample.separator(), width, table, support);
  }

  /** Decides whether the table has a header, unless the user has said. */
  Layout layout(Match match, @Nullable Boolean hasHeader) {
    List<Row> rows = match.rows();
    int headings = (int) rows.stream().takeWhile(row -> textCells(row) == numbers.size()).count();
    if (headings == rows.size()) {
      headings = 1; // The columns hold only text. Let the first row of data say so.
    }
    Row first = rows.get(0);
    boolean years = numbers.stream().allMatch(i -> first.cell(i).matches("(19|20)[0-9][0-9]"));
    if (hasHeader == null && years) {
      throw headerInDoubt(file, first.line());
    }
    if (hasHeader == null ? headings == 0 : !hasHeader) {
      return new Layout(
          match.separator(), first.line(), null, match.width(), false, numbers, labels);
    }
    Row header = rows.get(Math.max(0, headings - 1));
    return new Layout(
        match.separator(), header.line(), header, match.width(), false, numbers, labels);
  }

  static TableException headerInDoubt(Path file, int line) {
    return new TableException(
        file, line, "these numbers could be column names or data: give --header or --no-header");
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

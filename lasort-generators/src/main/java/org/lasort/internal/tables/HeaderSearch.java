package org.lasort.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a table by the names of its columns. The header is the row that has all the names and that
 * the most rows below it fit, which settles the separator and passes over any title.
 */
final class HeaderSearch {
  /** A row that has all the names, and the number of rows below that fit it. */
  record Match(Separator separator, Row row, long support) {}

  private final Path file;
  private final Columns columns;
  private final List<String> names;

  HeaderSearch(Path file, Columns columns) {
    this.file = file;
    this.columns = columns;
    this.names = columns.all().stream().map(Names::fold).distinct().toList();
  }

  Optional<Match> find(List<Sample> samples) {
    return samples.stream()
        .flatMap(sample -> matches(sample).stream())
        .reduce((best, match) -> match.support() > best.support() ? match : best);
  }

  /** From the last row up, so that a header wins against a comment above that repeats it. */
  private List<Match> matches(Sample sample) {
    List<Match> matches = new ArrayList<>();
    List<Row> below = new ArrayList<>();
    for (int at = sample.rows().size() - 1; at >= 0; at--) {
      Row row = sample.rows().get(at);
      List<Row> headers =
          Stream.of(row, row.uncommented(sample.separator()))
              .distinct()
              .filter(header -> absentFrom(header).isEmpty())
              .toList();
      if (headers.isEmpty() || (at > 0 && continuesData(sample.rows().get(at - 1), row))) {
        below.add(row);
        continue;
      }
      for (Row header : headers) {
        long support = below.stream().filter(Width.of(header)::fits).count();
        matches.add(new Match(sample.separator(), header, support));
      }
    }
    return matches;
  }

  /** A name such as 2020 may also be a value, in a row like the one above it. */
  private boolean continuesData(Row above, Row row) {
    return names.stream().allMatch(DecimalMark::isNumber)
        && above.size() == row.size()
        && columns.numbers().stream()
            .flatMap(name -> indices(row, name).stream())
            .anyMatch(column -> DecimalMark.isNumber(above.cell(column)));
  }

  private List<String> absentFrom(Row row) {
    Set<String> cells = new HashSet<>();
    row.cells().forEach(cell -> cells.add(Names.fold(cell)));
    return names.stream().filter(name -> !cells.contains(name)).toList();
  }

  Layout layout(Match match) {
    Row header = match.row();
    return new Layout(
        match.separator(),
        header.line(),
        header,
        Width.of(header),
        true,
        columns.numbers().stream().map(name -> index(header, name)).toList(),
        columns.labels().stream().map(name -> index(header, name)).toList());
  }

  private int index(Row header, String name) {
    List<Integer> found = indices(header, name);
    if (found.size() > 1) {
      throw new TableException(
          file,
          header.line(),
          "columns %s and %s are both called %s: rename one, or give every column by its number"
              .formatted(found.get(0) + 1, found.get(1) + 1, Names.quote(name)));
    }
    return found.get(0);
  }

  /** An exact spelling wins, so that columns "x" and "X" can be told apart. */
  private static List<Integer> indices(Row header, String name) {
    List<Integer> exact = indicesWhere(header, Names.strip(name)::equals);
    String folded = Names.fold(name);
    return exact.isEmpty() ? indicesWhere(header, cell -> Names.fold(cell).equals(folded)) : exact;
  }

  private static List<Integer> indicesWhere(Row row, Predicate<String> test) {
    return IntStream.range(0, row.size()).filter(i -> test.test(row.cell(i))).boxed().toList();
  }

  /** The refusal when nothing was found. It lists the row that is likeliest to be the header. */
  TableException unknownColumn(List<Sample> samples) {
    Optional<Match> likeliest =
        samples.stream()
            .flatMap(HeaderSearch::firstRows)
            .min(
                Comparator.comparing((Match match) -> absentFrom(match.row()).size())
                    .thenComparing(match -> match.separator().isSpaces())
                    .thenComparing(match -> -match.support())
                    .thenComparing(match -> -match.row().filled()));
    if (likeliest.isEmpty()) {
      return new TableException(
          file, "found no rows of two or more cells: if it is a table, give its --separator");
    }
    Row header = likeliest.get().row();
    List<String> absent = absentFrom(header);
    List<String> unknown =
        columns.all().stream()
            .filter(name -> absent.contains(Names.fold(name)))
            .filter(
                name ->
                    !columns.couldBePositions() || Integer.parseInt(name.strip()) > header.filled())
            .toList();
    return new TableException(
        file,
        header.line(),
        "no column %s; the columns are %s. Give all by name, or all by number from 1 to %s"
            .formatted(
                Names.list(unknown.isEmpty() ? columns.all() : unknown),
                Names.list(header.cells().subList(0, header.filled())),
                header.filled()));
  }

  /** The rows of the usual width, down to the first that has a number. */
  private static Stream<Match> firstRows(Sample sample) {
    List<Row> rows = sample.tabular();
    List<Row> fitting = rows.stream().filter(Sample.usualWidth(rows)::fits).toList();
    long textRows =
        fitting.stream()
            .takeWhile(row -> row.cells().stream().noneMatch(DecimalMark::isNumber))
            .count();
    return fitting.stream()
        .limit(textRows + 1)
        .map(row -> new Match(sample.separator(), row, fitting.size()));
  }
}

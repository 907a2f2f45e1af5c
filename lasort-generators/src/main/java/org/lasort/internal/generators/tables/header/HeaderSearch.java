package org.lasort.internal.generators.tables.header;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.cells.DecimalMark;
import org.lasort.internal.generators.tables.cells.Quantity;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.generators.tables.rows.RowFormat;
import org.lasort.internal.generators.tables.rows.RowSample;
import org.lasort.internal.generators.tables.rows.Separator;
import org.lasort.internal.generators.tables.rows.Width;
import org.lasort.internal.io.InputException;

/**
 * Finds a table by the names of its columns. The header is the row that has all the names and that
 * the most rows below it fit, which settles the separator and passes over any title.
 */
final class HeaderSearch {
  /** A row that has all the names, and the number of rows below that fit it. */
  record Match(RowSample sample, Row row, long support) {}

  private final Path file;
  private final Columns columns;
  private final List<String> names;
  private final @Nullable Boolean hasRowNames;

  HeaderSearch(Path file, Columns columns, @Nullable Boolean hasRowNames) {
    this.file = file;
    this.columns = columns;
    this.hasRowNames = hasRowNames;
    this.names =
        columns.all().stream()
            .map(Names::fold)
            .distinct()
            .filter(name -> !name.equals(Row.NAMES_COLUMN))
            .toList();
  }

  Optional<Match> find(List<RowSample> samples) {
    return samples.stream()
        .flatMap(sample -> matches(sample).stream())
        .reduce((best, match) -> match.support() > best.support() ? match : best);
  }

  /** From the last row up, so that a header wins against a comment above that repeats it. */
  private List<Match> matches(RowSample sample) {
    List<Match> matches = new ArrayList<>();
    List<Row> below = new ArrayList<>();
    for (int at = sample.rows().size() - 1; at >= 0; at--) {
      Row row = sample.rows().get(at);
      List<Row> headers =
          Stream.of(row, row.uncommented(sample.format()))
              .distinct()
              .filter(header -> absentFrom(header).isEmpty())
              .toList();
      if (headers.isEmpty() && at > 0) {
        headers = merged(sample.rows().get(at - 1), row).stream().toList();
      }
      if (headers.isEmpty() || (at > 0 && continuesData(sample.rows().get(at - 1), row))) {
        below.add(row);
        continue;
      }
      for (Row header : headers) {
        long support = below.stream().filter(Width.of(header)::fits).count();
        List<Row> wide = below.stream().filter(each -> each.filled() > 1).toList();
        int named =
            RowNames.possible(sample.format(), header, wide)
                .map(wider -> wider.rows().size())
                .orElse(0);
        matches.add(new Match(sample, header, Math.max(support, named)));
      }
    }
    return matches;
  }

  /** A header of two rows, where a cell that spans both has its name in the upper one. */
  private Optional<Row> merged(Row above, Row row) {
    if (above.size() != row.size() || !row.cells().contains("") || absentFrom(above).isEmpty()) {
      return Optional.empty();
    }
    List<String> cells =
        IntStream.range(0, row.size())
            .mapToObj(i -> (row.cell(i).isEmpty() ? above : row).cell(i))
            .toList();
    return Optional.of(row.with(cells)).filter(header -> absentFrom(header).isEmpty());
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
    RowFormat format = match.sample().format();
    Row header = match.row();
    RowNames rowNames =
        RowNames.possible(format, header, match.sample().below(header)).orElse(null);
    List<String> notes = List.of();
    if (rowNames != null) {
      if (hasRowNames == null
          ? rowNames.arePresent(file, indices(format, header, columns.numbers()))
          : hasRowNames) {
        header = rowNames.widened();
        notes =
            List.of(
                "took the first cell of each row as R's row name, since the header has one cell fewer");
      } else if (hasRowNames == null && rowNames.areDistinct()) {
        notes =
            List.of(
                "the rows end in a separator, unlike the header; if they start with R's row names, give --row-names");
      }
    }
    return layout(format, header, notes).belowFurtherHeaders(match.sample());
  }

  private Layout layout(RowFormat format, Row header, List<String> notes) {
    return new Layout(
        format,
        header,
        header.lastLine() + 1,
        Width.of(header),
        true,
        indices(format, header, columns.numbers()),
        indices(format, header, columns.labels()),
        notes);
  }

  /** For formats that name their columns. If there is only one, they may be given by number. */
  Layout layoutOfFields(List<RowFormat> formats) {
    RowFormat format = formats.get(0);
    Row fields = format.header().orElseThrow();
    if (absentFrom(fields).isEmpty()) {
      return layout(format, fields, List.of());
    }
    boolean numbered =
        columns.couldBePositions()
            && Collections.max(Columns.positions(columns.all())) < fields.size();
    if (formats.size() > 1) {
      Row others = formats.get(1).header().orElseThrow();
      if (!numbered && absentFrom(others).isEmpty()) {
        return layout(formats.get(1), others, List.of());
      }
      throw new InputException(
          file,
          "the columns are either %s or %s: give some of one list, by name"
              .formatted(Names.list(fields.cells()), Names.list(others.cells())));
    }
    if (!numbered) {
      throw unknownColumn(format, fields);
    }
    return new Layout(
        format,
        fields,
        1,
        Width.ANY,
        false,
        Columns.positions(columns.numbers()),
        Columns.positions(columns.labels()),
        List.of());
  }

  private List<Integer> indices(RowFormat format, Row header, List<String> wanted) {
    return wanted.stream().map(name -> index(format, header, name)).toList();
  }

  private int index(RowFormat format, Row header, String name) {
    List<Integer> found = indices(header, name);
    if (found.size() > 1) {
      throw new InputException(
          file,
          format.place(header.line()),
          "columns %s and %s are both called %s: rename one, or give every column by its number"
              .formatted(found.get(0) + 1, found.get(1) + 1, Names.quote(name)));
    }
    // Only the column of row names can be absent from a header that was found.
    if (found.isEmpty() && !header.cell(0).isEmpty()) {
      throw unknownColumn(format, header, List.of(name));
    }
    return found.isEmpty() ? 0 : found.get(0);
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
  InputException unknownColumn(List<RowSample> samples) {
    Optional<Match> likeliest =
        samples.stream()
            .flatMap(HeaderSearch::firstRows)
            .min(
                Comparator.comparing((Match match) -> absentFrom(match.row()).size())
                    .thenComparing(match -> match.sample().format().isSeparatedBy(Separator.SPACES))
                    .thenComparing(match -> -match.support())
                    .thenComparing(match -> -match.row().filled()));
    if (likeliest.isEmpty()) {
      return new InputException(
          file,
          "found no rows of two or more cells"
              + (samples.get(0).format().hasFixedColumns()
                  ? " in " + samples.get(0).format().label() + ": give a table"
                  : ": if it is a table, give its --separator"));
    }
    return unknownColumn(likeliest.get().sample().format(), likeliest.get().row());
  }

  private InputException unknownColumn(RowFormat format, Row header) {
    List<String> absent = absentFrom(header);
    List<String> unknown =
        columns.all().stream()
            .filter(name -> absent.contains(Names.fold(name)))
            .filter(
                name ->
                    !columns.couldBePositions() || Integer.parseInt(name.strip()) > header.filled())
            .toList();
    return unknownColumn(format, header, unknown.isEmpty() ? columns.all() : unknown);
  }

  private InputException unknownColumn(RowFormat format, Row header, List<String> unknown) {
    return new InputException(
        file,
        format.place(header.line()),
        "no column %s; the columns are %s. Give all by name, or all by number from 1 to %s"
            .formatted(
                Names.list(unknown),
                Names.list(header.cells().subList(0, header.filled())),
                header.filled()));
  }

  /** The rows of the usual width, down to the first that has a number. */
  private static Stream<Match> firstRows(RowSample sample) {
    List<Row> rows = sample.tabular();
    List<Row> fitting = rows.stream().filter(RowSample.usualWidth(rows)::fits).toList();
    long textRows =
        fitting.stream()
            .takeWhile(row -> row.cells().stream().noneMatch(Quantity::isValue))
            .count();
    return fitting.stream().limit(textRows + 1).map(row -> new Match(sample, row, fitting.size()));
  }
}

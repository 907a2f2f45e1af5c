package org.lasort.internal.generators.tables;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.header.Columns;
import org.lasort.internal.generators.tables.header.Layout;
import org.lasort.internal.generators.tables.header.TableFile;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.io.InputException;

/**
 * What the three forms of {@link TableSource} have in common, once read.
 *
 * @param labels what messages call the truth, and then each prediction
 * @param series the truth, and then each prediction
 * @param groupColumn what the file's header calls the column of groups; null if there is none
 */
record LoadedTable(
    List<String> labels,
    TableLevels levels,
    List<ValueSeries> series,
    ItemIndex items,
    @Nullable String groupColumn,
    List<String> notes) {
  static LoadedTable read(TableSource source) {
    source.check();
    Path previous = source.previous();
    if (previous != null) {
      return snapshots(source, previous);
    }
    List<String> names = join(List.of(requireNonNull(source.truth())), source.prediction());
    String period = source.period();
    Columns columns =
        period == null
            ? new Columns(names, labels(source))
            : new Columns(value(source), join(labels(source), List.of(period)));
    TableFile file = TableFile.open(source.file(), columns, source.dialect());
    List<String> periods = period == null ? List.of() : names;
    ItemIndex items = new ItemIndex(source.group() != null);
    Reading reading = new Reading(file, items, periods, source.dialect());
    boolean named = period != null || file.layout().byName();
    String kind = period == null ? "column " : "period ";
    return new LoadedTable(
        names.stream().map(name -> kind + (named ? Names.quote(name) : name)).toList(),
        named && names.size() > 1
            ? TableLevels.of(names)
            : TableLevels.numbered(Math.max(1, names.size() - 1)),
        reading.series(),
        items,
        items.isGrouped() ? groupColumn(file.layout()) : null,
        reading.notes());
  }

  private static LoadedTable snapshots(TableSource source, Path previous) {
    String previousValue = source.previousValue();
    List<String> olderValue = previousValue == null ? value(source) : List.of(previousValue);
    // Both layouts first, so that a fault in the second does not wait for a long read.
    List<TableFile> files =
        List.of(
            TableFile.open(
                source.file(), new Columns(value(source), labels(source)), source.dialect()),
            TableFile.open(previous, new Columns(olderValue, labels(source)), source.dialect()));
    ItemIndex items = new ItemIndex(source.group() != null);
    List<String> labels = new ArrayList<>();
    List<ValueSeries> series = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (TableFile file : files) {
      Reading reading = new Reading(file, items, List.of(), source.dialect());
      labels.add("the values in " + file.path().getFileName());
      series.addAll(reading.series());
      notes.addAll(reading.notes());
    }
    return new LoadedTable(labels, TableLevels.numbered(1), series, items, null, notes);
  }

  /** The items to sort: group by group, each in the order of the file. */
  int[] itemsWithTruth() {
    ValueSeries truth = series.get(0);
    return IntStream.range(0, truth.size())
        .filter(item -> !Double.isNaN(truth.value(item)))
        .mapToLong(item -> (long) items.groupOf(item) << Integer.SIZE | item)
        .sorted()
        .mapToInt(packed -> (int) packed)
        .toArray();
  }

  /** A line that accounts for every item read. */
  String census(int used) {
    ValueSeries truth = series.get(0);
    int all = series.stream().mapToInt(ValueSeries::size).max().orElseThrow();
    long gone = IntStream.range(0, all).filter(item -> truth.line(item) == 0).count();
    return Names.count(used, "row")
        + " used; "
        + Names.count(all - used - gone, "row")
        + " left out for having no true value"
        + (gone == 0 ? "" : "; " + Names.count(gone, "key") + " found only in predictions");
  }

  private static List<String> labels(TableSource source) {
    String group = source.group();
    if (group == null) {
      return source.key();
    }
    if (source.keyWithinGroup().isEmpty() && !source.key().isEmpty()) {
      throw new InputException(
          "--key and --group are the same column, so each list would have one item: name the items' own column");
    }
    return join(List.of(group), source.keyWithinGroup());
  }

  private static String groupColumn(Layout layout) {
    Row header = layout.header();
    return header == null ? "group" : header.cell(layout.labels().get(0));
  }

  private static List<String> value(TableSource source) {
    return List.of(requireNonNull(source.value()));
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

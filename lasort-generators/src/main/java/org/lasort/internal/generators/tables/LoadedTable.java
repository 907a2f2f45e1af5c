package org.lasort.internal.generators.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.Plural;
import org.lasort.internal.io.TerminalText;
import org.lasort.internal.io.table.Columns;
import org.lasort.internal.io.table.Table;
import org.lasort.internal.io.table.TableReader;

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
    List<Series> series,
    ItemIndex items,
    @Nullable String groupColumn,
    List<String> notes) {
  static LoadedTable read(TableSource source) {
    source.check();
    Path previous = source.previous();
    if (previous != null) {
      return snapshots(source, previous);
    }
    List<String> names = concat(Stream.ofNullable(source.truth()).toList(), source.prediction());
    String period = source.period();
    Columns columns =
        period == null
            ? new Columns(names, labels(source))
            : new Columns(value(source), concat(labels(source), List.of(period)));
    Table table = TableReader.open(source.file(), columns, source.dialect());
    List<String> periods = period == null ? List.of() : names;
    ItemIndex items = new ItemIndex(source.group() != null);
    SeriesReader reader = new SeriesReader(table, items, periods);
    boolean named = period != null || table.byName();
    String kind = period == null ? "column " : "period ";
    LoadedTable loaded =
        new LoadedTable(
            names.stream().map(name -> kind + (named ? TerminalText.quote(name) : name)).toList(),
            named && names.size() > 1
                ? TableLevels.of(names)
                : TableLevels.numbered(Math.max(1, names.size() - 1)),
            reader.series(),
            items,
            items.isGrouped() ? groupColumn(table) : null,
            reader.notes());
    return source.truth() == null
        ? loaded.withWinsAsTruth(requireNonNull(source.judgeAnswers()))
        : loaded;
  }

  /** Puts a truth before the predictions: the order by the share of recorded answers won. */
  private LoadedTable withWinsAsTruth(Path answers) {
    int[] all = IntStream.range(0, itemCount()).toArray();
    double[] losses = new AnswersReader(answers, this, all).votes().netLosses(all.length);
    Series truth = new Series();
    for (int item : all) {
      BigDecimal value = Double.isNaN(losses[item]) ? null : BigDecimal.valueOf(losses[item]);
      truth.set(item, value, series.get(0).line(item));
    }
    String label = "their wins in " + answers.getFileName();
    return new LoadedTable(
        concat(List.of(label), labels),
        TableLevels.numbered(series.size()),
        Stream.concat(Stream.of(truth), series.stream()).toList(),
        items,
        groupColumn,
        concat(notes, List.of("with no --truth, the true order of the rows is by " + label)));
  }

  /** The number of items that were read, with or without a true value. */
  int itemCount() {
    return series.stream().mapToInt(Series::size).max().orElseThrow();
  }

  private static LoadedTable snapshots(TableSource source, Path previous) {
    String previousValue = source.previousValue();
    List<String> olderValue = previousValue == null ? value(source) : List.of(previousValue);
    // Open both first, so that a fault in the second is reported before any values are read.
    List<Table> tables =
        List.of(
            TableReader.open(
                source.file(), new Columns(value(source), labels(source)), source.dialect()),
            TableReader.open(previous, new Columns(olderValue, labels(source)), source.dialect()));
    ItemIndex items = new ItemIndex(source.group() != null);
    List<String> labels = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Table table : tables) {
      SeriesReader reader = new SeriesReader(table, items, List.of());
      labels.add("the values in " + table.path().getFileName());
      series.addAll(reader.series());
      notes.addAll(reader.notes());
    }
    String groupColumn = items.isGrouped() ? groupColumn(tables.get(0)) : null;
    return new LoadedTable(labels, TableLevels.numbered(1), series, items, groupColumn, notes);
  }

  /** The items to sort: group by group, each in the order of the file. */
  int[] itemsWithTruth() {
    Series truth = series.get(0);
    return IntStream.range(0, truth.size())
        .filter(item -> truth.values().hasValue(item))
        .mapToLong(item -> (long) items.groupOf(item) << Integer.SIZE | item)
        .sorted()
        .mapToInt(packed -> (int) packed)
        .toArray();
  }

  /** A line for the user that accounts for every item that was read. */
  String describeRows(int used) {
    Series truth = series.get(0);
    int all = itemCount();
    long onlyPredicted = IntStream.range(0, all).filter(item -> truth.line(item) == 0).count();
    return Plural.of(used, "row")
        + " used; "
        + Plural.of(all - used - onlyPredicted, "row")
        + " left out for having no true value"
        + (onlyPredicted == 0
            ? ""
            : "; " + Plural.of(onlyPredicted, "key") + " found only in predictions");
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
    return concat(List.of(group), source.keyWithinGroup());
  }

  private static String groupColumn(Table table) {
    return table.header() == null ? "group" : table.name(table.labelColumns().get(0));
  }

  private static List<String> value(TableSource source) {
    return List.of(requireNonNull(source.value()));
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

package org.lasort.internal.generators.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.internal.generators.tables.cells.NumberCells;
import org.lasort.internal.generators.tables.header.TableFile;
import org.lasort.internal.generators.tables.rows.Row;
import org.lasort.internal.io.InputException;

/**
 * One pass over a file with one decimal mark. It makes a series of each column of numbers or, if
 * periods are asked for, of each period.
 */
final class SeriesReader {
  /** Centuries of days. A column with more periods than this is only read more slowly. */
  private static final int REMEMBERED_PERIODS = 100_000;

  private final TableFile file;
  private final ItemIndex items;

  /** The group's column, if there are groups, and then those of the key. */
  private final List<Integer> keyColumns;

  private final List<String> periods;
  private final NumberCells numbers;
  private final Totals totals = new Totals();
  private final List<ValueSeries> series;
  private final Map<String, List<ValueSeries>> seriesByPeriod = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private int rows;
  private int unlabelled;

  SeriesReader(TableFile file, ItemIndex items, List<String> periods, NumberCells numbers) {
    List<Integer> labels = file.layout().labels();
    this.file = file;
    this.items = items;
    this.keyColumns = periods.isEmpty() ? labels : labels.subList(0, labels.size() - 1);
    this.periods = periods.stream().map(Names::fold).toList();
    this.numbers = numbers;
    int count = periods.isEmpty() ? file.layout().numbers().size() : periods.size();
    this.series = Stream.generate(ValueSeries::new).limit(count).toList();
  }

  void read() {
    notes.addAll(file.forEachRow(periods.isEmpty() ? this::addItem : this::addPeriod));
    notes.addAll(totals.notes(file.layout().format()));
    if (unlabelled > 0) {
      notes.add(
          "left out "
              + Names.count(unlabelled, "row")
              + " with an empty "
              + (items.isGrouped() ? "group, " : "")
              + "key or period");
    }
    if (rows == 0) {
      throw new InputException(file.path(), "there are no rows below the header: add the data");
    }
    for (int i = 0; i < periods.size(); i++) {
      if (series.get(i).size() == 0) {
        throw new InputException(
            file.path(),
            "no row has the period %s in %s; its periods are %s"
                .formatted(
                    Names.quote(periods.get(i)),
                    file.layout().column(periodColumn()),
                    Names.list(seriesByPeriod.keySet().stream().sorted().toList())));
      }
    }
  }

  private void addItem(Row row) {
    List<Integer> columns = file.layout().numbers();
    double first = valueOf(row, columns.get(0));
    if (totals.isTotal(row, first)) {
      return;
    }
    int item = itemOf(row, first);
    rows++;
    for (int i = 0; item >= 0 && i < columns.size(); i++) {
      store(series.get(i), item, i == 0 ? first : valueOf(row, columns.get(i)), row);
    }
  }

  private void addPeriod(Row row) {
    rows++;
    String period = row.cell(periodColumn());
    if (period.isEmpty()) {
      unlabelled++;
      return;
    }
    List<ValueSeries> wanted = seriesOf(period);
    if (!wanted.isEmpty()) {
      double value = valueOf(row, file.layout().numbers().get(0));
      int item = itemOf(row, value);
      if (item >= 0) {
        wanted.forEach(each -> store(each, item, value, row));
      }
    }
  }

  private double valueOf(Row row, int column) {
    return numbers.read(row.cell(column), row.typed().test(column), row.line(), column);
  }

  private String place(int line) {
    return file.layout().format().place(line);
  }

  private int periodColumn() {
    return file.layout().labels().get(keyColumns.size());
  }

  /** Remembers its answers, because folding is slow and periods repeat. */
  private List<ValueSeries> seriesOf(String period) {
    List<ValueSeries> wanted = seriesByPeriod.get(period);
    if (wanted == null) {
      String folded = Names.fold(period);
      wanted =
          IntStream.range(0, periods.size())
              .filter(i -> periods.get(i).equals(folded))
              .mapToObj(series::get)
              .toList();
      if (seriesByPeriod.size() < REMEMBERED_PERIODS) {
        seriesByPeriod.put(period, wanted);
      }
    }
    return wanted;
  }

  /** The number of the row's item, or -1 for a row that lacks its key or group, and its value. */
  private int itemOf(Row row, double value) {
    List<String> labels = keyOf(row);
    int firstOfKey = items.isGrouped() ? 1 : 0;
    List<String> key = labels.subList(firstOfKey, labels.size());
    boolean lacksGroup = items.isGrouped() && labels.get(0).isEmpty();
    if (!lacksGroup && (key.isEmpty() || !key.stream().allMatch(String::isEmpty))) {
      int item = key.isEmpty() ? rows - unlabelled : items.keys().itemOf(labels);
      if (items.isGrouped()) {
        items.setGroup(item, labels.get(0));
      }
      return item;
    }
    if (Double.isNaN(value)) {
      unlabelled++;
      return -1;
    }
    throw new InputException(
        file.path(),
        place(row.line()),
        "the %s in %s is empty: fill it in, or remove the row"
            .formatted(
                lacksGroup ? "group" : "key",
                file.layout().column(keyColumns.get(lacksGroup ? 0 : firstOfKey))));
  }

  private List<String> keyOf(Row row) {
    return keyColumns.stream().map(row::cell).toList();
  }

  private void store(ValueSeries target, int item, double value, Row row) {
    if (target.line(item) != 0) {
      throw new InputException(
          file.path(),
          "the key %s is on both %s and %s: remove one, or add a column to --key"
              .formatted(Names.list(keyOf(row)), place(target.line(item)), place(row.line())));
    }
    target.set(item, value, row.line());
  }

  boolean hasOrderOf(SeriesReader other) {
    return IntStream.range(0, series.size())
        .allMatch(i -> series.get(i).hasOrderOf(other.series.get(i)));
  }

  NumberCells numbers() {
    return numbers;
  }

  List<ValueSeries> series() {
    return series;
  }

  List<String> notes() {
    return notes;
  }
}

package org.lasort.internal.generators.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.Plural;
import org.lasort.internal.io.TerminalText;
import org.lasort.internal.io.format.Row;
import org.lasort.internal.io.table.Names;
import org.lasort.internal.io.table.Table;
import org.lasort.internal.io.value.ValueParser;

/**
 * Reads a table's values. It makes a series of each column of values or, if periods are asked for,
 * of each period.
 */
final class SeriesReader {
  /** Centuries of days. A column with more periods than this is only read more slowly. */
  private static final int MAX_CACHED_PERIODS = 100_000;

  private final Table table;
  private final ItemIndex items;

  /** The group's column, if there are groups, and then those of the key. */
  private final List<Integer> keyColumns;

  private final List<String> periods;
  private final List<Series> series;
  private final Map<String, List<Series>> seriesByPeriod = new HashMap<>();
  private final SummaryRows summaryRows = new SummaryRows();

  /** For each reason to leave a row out, the number of such rows and the line of the first. */
  private final Map<String, LeftOut> leftOut = new LinkedHashMap<>();

  private final ValueParser parser;
  private int rowsBelowHeader;
  private int unkeyedItems;

  private record LeftOut(int rows, int firstLine) {}

  /** The table's label columns are the group, the key and the period, as far as it has them. */
  SeriesReader(Table table, ItemIndex items, List<String> periods) {
    List<Integer> labels = table.labelColumns();
    this.table = table;
    this.items = items;
    this.periods = periods.stream().map(Names::fold).toList();
    keyColumns = periods.isEmpty() ? labels : labels.subList(0, labels.size() - 1);
    series =
        Stream.generate(Series::new)
            .limit(periods.isEmpty() ? table.valueColumns().size() : periods.size())
            .toList();
    parser =
        table.valueParser(
            action ->
                forEachWantedRow(
                    row ->
                        table
                            .valueColumns()
                            .forEach(column -> action.accept(table.value(row, column)))));
    forEachWantedRow(periods.isEmpty() ? this::addItem : this::addPeriod);
    if (rowsBelowHeader == 0) {
      throw new InputException(table.path(), "there are no rows below the header: add the data");
    }
    for (int i = 0; i < periods.size(); i++) {
      if (series.get(i).size() == 0) {
        throw new InputException(
            table.path(),
            "no row has the period %s in %s; its periods are %s"
                .formatted(
                    TerminalText.quote(periods.get(i)),
                    table.describeColumn(periodColumn()),
                    TerminalText.quoteAll(seriesByPeriod.keySet().stream().sorted().toList())));
      }
    }
  }

  /** One pass over the rows whose values are needed. */
  private void forEachWantedRow(Consumer<Row> action) {
    leftOut.clear();
    rowsBelowHeader = 0;
    table.forEachRow(
        row -> {
          String units = "of units";
          int unitRows = leftOut.containsKey(units) ? leftOut.get(units).rows() : 0;
          if (rowsBelowHeader == 0
              && unitRows < SummaryRows.MAX_UNIT_ROWS
              && SummaryRows.isUnits(table, row)) {
            leaveOut(row, units);
            return;
          }
          rowsBelowHeader++;
          if (!periods.isEmpty() && row.cell(periodColumn()).isBlank()) {
            leaveOut(row, "with an empty period");
          } else if (periods.isEmpty() || !seriesOf(row).isEmpty()) {
            action.accept(row);
          }
        },
        remark -> leaveOut(remark, "of comments or other text"));
  }

  private void leaveOut(Row row, String reason) {
    leftOut.merge(
        reason,
        new LeftOut(1, row.line()),
        (old, next) -> new LeftOut(old.rows() + 1, old.firstLine()));
  }

  private void addItem(Row row) {
    BigDecimal first = value(row, 0);
    if (summaryRows.isTotal(row, first)) {
      leaveOut(row, "with the total of those above");
      return;
    }
    int item = itemOf(row, first);
    for (int i = 0; item >= 0 && i < series.size(); i++) {
      store(series.get(i), item, i == 0 ? first : value(row, i), row);
    }
  }

  private void addPeriod(Row row) {
    BigDecimal value = value(row, 0);
    int item = itemOf(row, value);
    if (item >= 0) {
      seriesOf(row).forEach(each -> store(each, item, value, row));
    }
  }

  private @Nullable BigDecimal value(Row row, int index) {
    return parser.parse(table.value(row, table.valueColumns().get(index)));
  }

  private int periodColumn() {
    return table.labelColumns().get(keyColumns.size());
  }

  /** The series of a row's period. They are cached, because folding is slow and periods repeat. */
  private List<Series> seriesOf(Row row) {
    String period = table.key(row, periodColumn());
    List<Series> wanted = seriesByPeriod.get(period);
    if (wanted == null) {
      String folded = Names.fold(period);
      wanted =
          IntStream.range(0, periods.size())
              .filter(i -> periods.get(i).equals(folded))
              .mapToObj(series::get)
              .toList();
      if (seriesByPeriod.size() < MAX_CACHED_PERIODS) {
        seriesByPeriod.put(period, wanted);
      }
    }
    return wanted;
  }

  /** The number of the row's item; -1 for a row that lacks both its value and its key or group. */
  private int itemOf(Row row, @Nullable BigDecimal value) {
    List<String> labels = labelsOf(row);
    int firstOfKey = items.isGrouped() ? 1 : 0;
    List<String> key = labels.subList(firstOfKey, labels.size());
    boolean lacksGroup = items.isGrouped() && labels.get(0).isEmpty();
    if (!lacksGroup && (key.isEmpty() || !key.stream().allMatch(String::isEmpty))) {
      int item = key.isEmpty() ? unkeyedItems++ : items.keys().itemOf(labels);
      if (items.isGrouped()) {
        items.setGroup(item, labels.get(0));
      }
      return item;
    }
    String lacking = lacksGroup ? "group" : "key";
    if (value == null) {
      leaveOut(row, "with an empty " + lacking);
      return -1;
    }
    throw table.refusal(
        row,
        "the %s in %s is empty: fill it in, or remove the row"
            .formatted(lacking, table.describeColumn(keyColumns.get(lacksGroup ? 0 : firstOfKey))));
  }

  private List<String> labelsOf(Row row) {
    return keyColumns.stream().map(column -> table.key(row, column)).toList();
  }

  private void store(Series target, int item, @Nullable BigDecimal value, Row row) {
    if (target.line(item) != 0) {
      throw new InputException(
          table.path(),
          "the key %s is on both %s and %s: remove one, or add a column to --key"
              .formatted(
                  TerminalText.quoteAll(labelsOf(row)),
                  table.place(target.line(item)),
                  table.place(row.line())));
    }
    target.set(item, value, row.line());
  }

  List<Series> series() {
    return series;
  }

  /** Lines for the user: how the file was read, and what was left out. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(table.description()));
    notes.addAll(parser.notes());
    leftOut.forEach(
        (reason, rows) ->
            notes.add(
                "left out %s %s, %s %s"
                    .formatted(
                        Plural.of(rows.rows(), "row"),
                        reason,
                        rows.rows() == 1 ? "on" : "the first on",
                        table.place(rows.firstLine()))));
    return notes.stream().map(note -> table.path().getFileName() + ": " + note).toList();
  }
}

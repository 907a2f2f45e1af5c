package org.lasort.internal.generators.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.cells.DateOrder;
import org.lasort.internal.generators.tables.cells.DecimalMark;
import org.lasort.internal.generators.tables.cells.NumberCells;
import org.lasort.internal.generators.tables.header.TableFile;
import org.lasort.internal.generators.tables.rows.RowFormat;
import org.lasort.internal.generators.tables.rows.Separator;
import org.lasort.internal.io.InputException;

/**
 * The series of one file, read with the right decimal mark. A file is read with a point first, and
 * again with a comma only if a cell calls for that or leaves it open.
 */
final class Reading {
  private final TableFile file;
  private final ItemIndex items;
  private final List<String> periods;
  private final @Nullable DateOrder dateOrder;
  private final SeriesReader result;

  Reading(TableFile file, ItemIndex items, List<String> periods, Dialect dialect) {
    this.file = file;
    this.items = items;
    this.periods = periods;
    this.dateOrder = dialect.dateOrder() == null ? null : DateOrder.named(dialect.dateOrder());
    String decimal = dialect.decimal();
    this.result = decimal == null ? detect() : read(cells(DecimalMark.named(decimal)));
  }

  List<ValueSeries> series() {
    return result.series();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(result.notes());
    notes.set(0, notes.get(0) + ", decimal " + result.numbers().mark().label());
    notes.addAll(result.numbers().notes());
    return notes.stream().map(note -> file.path().getFileName() + ": " + note).toList();
  }

  private SeriesReader detect() {
    NumberCells withPoint = cells(DecimalMark.POINT);
    SeriesReader point;
    try {
      point = read(withPoint);
    } catch (InputException e) {
      return readWithComma(withPoint.contraryCell().orElseThrow(() -> e));
    }
    Optional<String> doubtful = point.numbers().doubtfulCell();
    RowFormat format = file.layout().format();
    // Programs that write decimal commas keep clear of the comma as a separator.
    if (doubtful.isEmpty() || format.isSeparatedBy(Separator.COMMA)) {
      return point;
    }
    SeriesReader comma = read(cells(DecimalMark.COMMA));
    if (!point.hasOrderOf(comma)) {
      throw new InputException(
          "%s, %s may have decimals or thousands: give --decimal point or --decimal comma"
              .formatted(file.path(), doubtful.get()));
    }
    return format.isSeparatedBy(Separator.SEMICOLON) ? comma : point;
  }

  private SeriesReader readWithComma(String needsComma) {
    NumberCells withComma = cells(DecimalMark.COMMA);
    try {
      return read(withComma);
    } catch (InputException e) {
      throw new InputException(
          "%s, %s needs a decimal comma, but %s needs a decimal point: write both one way"
              .formatted(file.path(), needsComma, withComma.contraryCell().orElseThrow(() -> e)));
    }
  }

  private NumberCells cells(DecimalMark mark) {
    return new NumberCells(file.path(), file.layout()::place, mark, dateOrder);
  }

  /** Reads the file, and again if a late cell has shown what early ones meant. */
  private SeriesReader read(NumberCells first) {
    NumberCells cells = first;
    while (true) {
      SeriesReader reader = new SeriesReader(file, items, periods, cells);
      reader.read();
      Optional<NumberCells> again = cells.finish();
      if (again.isEmpty()) {
        return reader;
      }
      cells = again.get();
    }
  }
}

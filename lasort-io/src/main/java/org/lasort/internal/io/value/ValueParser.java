package org.lasort.internal.io.value;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;

/**
 * Parses the values of one file. What a cell such as 1,234 or 05/03/24 or 5m means may show only in
 * a later cell, so the constructor first goes through all cells. It settles the decimal mark and
 * the order of dates, and refuses the file if a cell is no value, or if the cells leave a doubt.
 */
public final class ValueParser {
  /** The cells of a file that hold values. They can be gone through more than once. */
  @FunctionalInterface
  public interface Cells {
    void forEach(Consumer<Cell> action);
  }

  private final Path file;
  private final DateOrderDetector dates;
  private final Map<Integer, ColumnSpellings> columns = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable DecimalMark mark;

  /** The first cell that only {@link #mark} can read. Null if the user has given the mark. */
  private @Nullable Cell markEvidence;

  /** The first cell, such as 1,234, that has a different value with each mark. */
  private @Nullable Cell ambiguous;

  /**
   * Checks a file's cells.
   *
   * @param mark null to detect it
   * @param dateOrder null to detect it
   * @param separator of the file's cells, if it has one; it hints at the decimal mark
   */
  public ValueParser(
      Path file,
      Cells cells,
      @Nullable DecimalMark mark,
      @Nullable DateOrder dateOrder,
      @Nullable Character separator) {
    this.file = file;
    this.mark = mark;
    dates = new DateOrderDetector(file, dateOrder);
    cells.forEach(this::examine);
    List<String> dateNotes = dates.finish();
    // Programs that write decimal commas do not separate cells with commas, but with semicolons.
    if (this.mark == null && ambiguous != null && !Character.valueOf(',').equals(separator)) {
      if (orderDependsOnMark(cells)) {
        throw refusal(
            file,
            ambiguous,
            "may have decimals or thousands: give --decimal point or --decimal comma");
      }
      this.mark = Character.valueOf(';').equals(separator) ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    if (this.mark == DecimalMark.COMMA) {
      notes.add("read numbers with a decimal comma");
    }
    notes.addAll(dateNotes);
    columns.values().forEach(column -> notes.addAll(column.finish()));
  }

  /** The exact value of a cell, or null if it says that it has none. */
  public @Nullable BigDecimal parse(Cell cell) {
    return value(cell, mark == null ? DecimalMark.POINT : mark);
  }

  /** Lines for the user, on what was detected or read by convention. */
  public List<String> notes() {
    return notes;
  }

  private @Nullable BigDecimal value(Cell cell, DecimalMark assumed) {
    Quantity quantity = quantity(cell, assumed, dates.possible());
    if (quantity != null && quantity.spelling() == Spelling.MILLIONS_OR_MINUTES) {
      ColumnSpellings column = columns.get(cell.column());
      if (column != null && column.hasDurations()) {
        quantity = Durations.parse(Quantity.toAscii(cell.text()), assumed);
      }
    }
    return quantity == null ? null : quantity.value();
  }

  private static @Nullable Quantity quantity(Cell cell, DecimalMark mark, List<DateOrder> orders) {
    return Quantity.parse(cell.text(), cell.typed() ? DecimalMark.POINT : mark, orders);
  }

  private void examine(Cell cell) {
    Quantity quantity = mark == null ? detectMark(cell) : quantity(cell, mark, DateOrder.ALL);
    if (quantity == null) {
      if (!Quantity.isMissing(cell.text())) {
        throw notAValue(cell);
      }
      return;
    }
    if (quantity.spelling().dimension() == Spelling.Dimension.DATE) {
      dates.add(cell);
    }
    columns.computeIfAbsent(cell.column(), column -> new ColumnSpellings(file)).add(quantity, cell);
  }

  /** Parses a cell with whichever mark suits it, and settles the mark if only one does. */
  private @Nullable Quantity detectMark(Cell cell) {
    Quantity withPoint = quantity(cell, DecimalMark.POINT, DateOrder.ALL);
    String text = Quantity.toAscii(cell.text());
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return withPoint;
    }
    Quantity withComma = quantity(cell, DecimalMark.COMMA, DateOrder.ALL);
    if ((withPoint == null) != (withComma == null)) {
      mark = withPoint == null ? DecimalMark.COMMA : DecimalMark.POINT;
      markEvidence = cell;
    } else if (ambiguous == null
        && withPoint != null
        && withComma != null
        && withPoint.value().compareTo(withComma.value()) != 0) {
      ambiguous = cell;
    }
    return withPoint == null ? withComma : withPoint;
  }

  private InputException notAValue(Cell cell) {
    if (mark == null || quantity(cell, mark.other(), DateOrder.ALL) == null) {
      return refusal(
          file, cell, "is not a number, a duration or a date: correct it, or leave the cell empty");
    }
    if (markEvidence == null) {
      return refusal(file, cell, "needs --decimal " + mark.other().label());
    }
    return refusal(
        file,
        markEvidence,
        "needs a decimal %s, but %s needs a decimal %s: write both one way"
            .formatted(mark.label(), cell, mark.other().label()));
  }

  private boolean orderDependsOnMark(Cells cells) {
    // For each column, the value with a comma of each value with a point.
    Map<Integer, NavigableMap<BigDecimal, BigDecimal>> readings = new HashMap<>();
    boolean[] differs = {false};
    cells.forEach(
        cell -> {
          BigDecimal point = value(cell, DecimalMark.POINT);
          BigDecimal comma = value(cell, DecimalMark.COMMA);
          if (!differs[0] && point != null && comma != null) {
            var seen = readings.computeIfAbsent(cell.column(), column -> new TreeMap<>());
            differs[0] =
                disagree(seen.floorEntry(point), point, comma)
                    || disagree(seen.ceilingEntry(point), point, comma);
            seen.put(point, comma);
          }
        });
    return differs[0];
  }

  private static boolean disagree(
      Map.@Nullable Entry<BigDecimal, BigDecimal> neighbour, BigDecimal point, BigDecimal comma) {
    return neighbour != null
        && neighbour.getKey().compareTo(point) != neighbour.getValue().compareTo(comma);
  }

  static InputException refusal(Path file, Cell cell, String fault) {
    return new InputException(file + ", " + cell + " " + fault);
  }
}

package org.lasort.internal.generators.tables.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;

/**
 * Reads one file's values with one decimal mark, and notes the evidence for and against it. What a
 * date or a lone "m" means may show only in a later cell; {@link #finish} then asks for a new pass.
 */
public final class NumberCells {
  /** Names the place of a cell. */
  public interface Places {
    String of(int line, int column);
  }

  /** From here on, a double no longer tells neighbouring whole numbers apart. */
  private static final double EXACT_LIMIT = 0x1p53;

  private final Path file;
  private final Places places;
  private final DecimalMark mark;
  private final DateOrderSearch dates;
  private final Map<Integer, ColumnSpellings> columns = new TreeMap<>();
  private final Set<Integer> columnsWithMinutes = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private boolean confirmed;
  private @Nullable CellPlace doubtful;
  private @Nullable CellPlace contrary;
  private @Nullable CellPlace rounded;

  /** Starts a pass; a null order of dates is to be detected. */
  public NumberCells(Path file, Places places, DecimalMark mark, @Nullable DateOrder dateOrder) {
    this.file = file;
    this.places = places;
    this.mark = mark;
    this.dates = new DateOrderSearch(dateOrder);
  }

  /**
   * The value in a cell, or NaN if the cell says that it is missing.
   *
   * @param typed whether the file stores the cell as a number, to which no decimal mark applies
   */
  public double read(String text, boolean typed, int line, int column) {
    CellPlace cell = new CellPlace(file, places, line, column, text);
    Quantity quantity = parse(cell, typed ? DecimalMark.POINT : mark);
    if (quantity == null) {
      if (Quantity.isMissing(text)) {
        return Double.NaN;
      }
      throw notANumber(cell);
    }
    if (quantity.spelling().dimension() == Spelling.Dimension.DATE) {
      dates.add(cell);
    } else if (!confirmed && !typed) {
      weighMark(cell, quantity);
    }
    double value = quantity.value();
    if (rounded == null && Math.abs(value) >= EXACT_LIMIT && Double.isFinite(value)) {
      rounded = cell;
    }
    columns.computeIfAbsent(column, first -> new ColumnSpellings()).add(quantity, cell);
    return value;
  }

  private @Nullable Quantity parse(CellPlace cell, DecimalMark decimalMark) {
    Quantity quantity = Quantity.parse(cell.text(), decimalMark, dates.possible());
    return quantity != null
            && quantity.spelling() == Spelling.MILLIONS_OR_MINUTES
            && columnsWithMinutes.contains(cell.column())
        ? Durations.parse(Quantity.inAscii(cell.text()), decimalMark)
        : quantity;
  }

  private void weighMark(CellPlace cell, Quantity quantity) {
    String text = Quantity.inAscii(cell.text());
    if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
      Quantity other = parse(cell, mark.other());
      // With a decimal comma "5." can only be a rank, so by itself it speaks for a point.
      confirmed = other == null || (other.spelling() == Spelling.RANK && !quantity.equals(other));
      if (doubtful == null && !quantity.equals(other)) {
        doubtful = cell;
      }
    }
  }

  private InputException notANumber(CellPlace cell) {
    String cure = "is not a number, a duration or a date: correct it, or leave the cell empty";
    if (parse(cell, mark.other()) != null) {
      contrary = cell;
      cure = "needs --decimal " + mark.other().label();
    } else if (Quantity.isValue(cell.text())) {
      dates.add(cell); // A date in an order that is ruled out, which this refuses.
    }
    return cell.refusal(cure);
  }

  /**
   * Ends a pass, and refuses the file if its cells are at odds or in doubt.
   *
   * @return a reader for another pass, if this one read some cells wrongly
   */
  public Optional<NumberCells> finish() {
    dates.finish();
    List<Integer> withMinutes =
        columns.entrySet().stream()
            .filter(column -> column.getValue().hasMinutes())
            .map(Map.Entry::getKey)
            .toList();
    if (dates.wasMisled() || !withMinutes.isEmpty()) {
      NumberCells again = new NumberCells(file, places, mark, dates.possible().get(0));
      again.columnsWithMinutes.addAll(columnsWithMinutes);
      again.columnsWithMinutes.addAll(withMinutes);
      return Optional.of(again);
    }
    notes.addAll(dates.notes());
    columns.values().forEach(column -> notes.addAll(column.finish()));
    if (rounded != null) {
      notes.add(rounded + " is kept to about 16 digits, so numbers as close as that may tie");
    }
    return Optional.empty();
  }

  public DecimalMark mark() {
    return mark;
  }

  /** The first cell, such as 1,234, whose value hangs on the mark, if no cell settled that. */
  public Optional<String> doubtfulCell() {
    return Optional.ofNullable(confirmed ? null : doubtful).map(CellPlace::toString);
  }

  /** The cell that was refused because only the other mark reads it. */
  public Optional<String> contraryCell() {
    return Optional.ofNullable(contrary).map(CellPlace::toString);
  }

  /** What the user should know of a finished pass. */
  public List<String> notes() {
    return notes;
  }
}

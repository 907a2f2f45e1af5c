package org.lasort.internal.io.value;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.value.Spelling.Dimension;

/**
 * The spellings that occur in one column. It refuses a mixture that has no order, such as dates
 * among numbers, and one that could be read in two ways.
 */
final class ColumnSpellings {
  private static final BigDecimal SECONDS_PER_MINUTE = BigDecimal.valueOf(60);

  private final Path file;

  /** The first cell of each spelling. Zero is left out, since it is the same in most of them. */
  private final Map<Spelling, Cell> firstCells = new EnumMap<>(Spelling.class);

  private String currency = "";
  private boolean numbersCouldBeSeconds = true;

  ColumnSpellings(Path file) {
    this.file = file;
  }

  void add(Quantity quantity, Cell cell) {
    Spelling spelling = quantity.spelling();
    if (quantity.value().signum() != 0 || spelling.dimension() == Dimension.DATE) {
      firstCells.putIfAbsent(spelling, cell);
    }
    if (numbersCouldBeSeconds && spelling == Spelling.NUMBER) {
      numbersCouldBeSeconds = quantity.value().abs().compareTo(SECONDS_PER_MINUTE) < 0;
    }
    if (currency.isEmpty()) {
      currency = quantity.currency();
    } else if (!quantity.currency().isEmpty() && !quantity.currency().equals(currency)) {
      throw refusal(cell, "is in a second currency: convert to one");
    }
  }

  /** Whether a cell such as 5m means minutes here, and not millions. */
  boolean hasDurations() {
    return firstCells.keySet().stream().anyMatch(each -> each.dimension() == Dimension.DURATION);
  }

  /** Checks the column after its last cell, and returns notes on what is read by convention. */
  List<String> finish() {
    List<String> notes = new ArrayList<>();
    if (hasDurations() && has(Spelling.MILLIONS_OR_MINUTES)) {
      firstCells.putIfAbsent(Spelling.DURATION, firstCells.remove(Spelling.MILLIONS_OR_MINUTES));
    }
    // Sprints and swims are listed as 59.80, and then 1:00.12.
    if (numbersCouldBeSeconds
        && currency.isEmpty()
        && !has(Spelling.DURATION)
        && (has(Spelling.MINUTES_CLOCK) || has(Spelling.SHORT_CLOCK))
        && has(Spelling.NUMBER)) {
      notes.add(firstCells.remove(Spelling.NUMBER) + " is read as seconds");
    }
    firstCells.forEach(
        (one, cell) ->
            firstCells.forEach((other, otherCell) -> check(one, cell, other, otherCell)));
    boolean suffixed = has(Spelling.SUFFIXED) || has(Spelling.MILLIONS_OR_MINUTES);
    Cell tie = firstCells.get(Spelling.TRILLIONS_OR_TIE);
    if (tie != null && !suffixed && firstCells.size() > 1) {
      throw refusal(tie, "could be a tied rank or trillions: write it like T2, or like 2tn");
    }
    if (has(Spelling.MILLIONS_OR_MINUTES) && !has(Spelling.SUFFIXED)) {
      notes.add(firstCells.get(Spelling.MILLIONS_OR_MINUTES) + " is read as millions");
    }
    if (has(Spelling.SHORT_CLOCK) && has(Spelling.DURATION) && !has(Spelling.MINUTES_CLOCK)) {
      notes.add(
          firstCells.get(Spelling.SHORT_CLOCK)
              + " is read as minutes and seconds; for hours and minutes, add :00");
    }
    return notes;
  }

  private void check(Spelling one, Cell cell, Spelling other, Cell otherCell) {
    if (one.dimension() != other.dimension() && cell.line() >= otherCell.line()) {
      throw refusal(
          cell,
          "is %s, but %s is %s: write the whole column one way"
              .formatted(one.dimension().label(), otherCell, other.dimension().label()));
    }
    if (one == Spelling.GAP && other != one && other.dimension() == Dimension.DURATION) {
      throw refusal(cell, "is a gap, but " + otherCell + " is not: write every time in full");
    }
    if (one == Spelling.DATE && other == Spelling.ZONED_DATE) {
      throw refusal(
          cell, "has no known time zone, but " + otherCell + " has: give each its offset");
    }
  }

  private boolean has(Spelling spelling) {
    return firstCells.containsKey(spelling);
  }

  private InputException refusal(Cell cell, String fault) {
    return ValueParser.refusal(file, cell, fault);
  }
}

package org.lasort.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The series of one file, read with the right decimal mark. A file is read with a point first, and
 * again with a comma only if a cell calls for that or leaves it open.
 */
record Reading(List<Series> series, List<String> notes) {
  static Reading of(TableFile file, KeyIndex keys, List<String> periods, @Nullable String decimal) {
    Function<DecimalMark, SeriesReader> readers =
        mark -> new SeriesReader(file, keys, periods, mark);
    SeriesReader reader;
    if (decimal == null) {
      reader = detect(file, readers);
    } else {
      reader = readers.apply(DecimalMark.named(decimal));
      reader.read();
    }
    List<String> notes = new ArrayList<>(reader.notes());
    notes.set(0, notes.get(0) + ", decimal " + reader.numbers().mark().label());
    return new Reading(
        reader.series(),
        notes.stream().map(note -> file.path().getFileName() + ": " + note).toList());
  }

  private static SeriesReader detect(TableFile file, Function<DecimalMark, SeriesReader> readers) {
    SeriesReader point = readers.apply(DecimalMark.POINT);
    SeriesReader comma = readers.apply(DecimalMark.COMMA);
    Optional<String> needsComma = attempt(point);
    if (needsComma.isPresent()) {
      Optional<String> needsPoint = attempt(comma);
      if (needsPoint.isPresent()) {
        throw new TableException(
            "%s, %s needs a decimal comma, but %s needs a decimal point: write both one way"
                .formatted(file.path(), needsComma.get(), needsPoint.get()));
      }
      return comma;
    }
    Optional<String> doubtful = point.numbers().doubtfulCell();
    Separator separator = file.layout().separator();
    // Programs that write decimal commas keep clear of the comma as a separator.
    if (doubtful.isEmpty() || separator.equals(Separator.COMMA)) {
      return point;
    }
    comma.read();
    if (!point.hasOrderOf(comma)) {
      throw new TableException(
          "%s, %s may have decimals or thousands: give --decimal point or --decimal comma"
              .formatted(file.path(), doubtful.get()));
    }
    return separator.equals(Separator.SEMICOLON) ? comma : point;
  }

  /** Reads the file, unless a cell needs the other mark; returns that cell. */
  private static Optional<String> attempt(SeriesReader reader) {
    try {
      reader.read();
      return Optional.empty();
    } catch (TableException e) {
      return Optional.of(reader.numbers().contraryCell().orElseThrow(() -> e));
    }
  }
}

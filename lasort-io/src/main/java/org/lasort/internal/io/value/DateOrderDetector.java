package org.lasort.internal.io.value;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the {@link DateOrder} of a file: each date such as 25/03/2024 rules some orders out. */
final class DateOrderDetector {
  private final Path file;
  private final IntSummaryStatistics firstNumbers = new IntSummaryStatistics();
  private final IntSummaryStatistics lastNumbers = new IntSummaryStatistics();
  private List<DateOrder> possible;

  /** The last cell that ruled an order out. Null if none has, as when the user gave the order. */
  private @Nullable Cell evidence;

  /** The first cell that is a different date in two orders. */
  private @Nullable Cell ambiguous;

  private boolean hasShortYears;

  DateOrderDetector(Path file, @Nullable DateOrder given) {
    this.file = file;
    possible = given == null ? DateOrder.ALL : List.of(given);
  }

  /** The orders that no cell has ruled out. */
  List<DateOrder> possible() {
    return possible;
  }

  /** Takes a cell that is a date in some order. */
  void add(Cell cell) {
    String date = Dates.numericDate(Quantity.toAscii(cell.text())).orElse(null);
    if (date == null) {
      return;
    }
    List<DateOrder> left =
        possible.stream().filter(order -> Dates.date(date, List.of(order)).isPresent()).toList();
    if (left.isEmpty()) {
      DateOrder order = possible.get(0);
      throw ValueParser.refusal(
          file,
          cell,
          "is no date as %s, which %s calls for: write all dates one way"
              .formatted(order.meaning(), evidence == null ? order.flag() : evidence));
    }
    if (left.size() < possible.size()) {
      possible = left;
      evidence = cell;
    }
    if (ambiguous == null
        && left.stream().map(order -> Dates.date(date, List.of(order))).distinct().count() > 1) {
      ambiguous = cell;
    }
    List<String> numbers = List.of(date.split("\\D"));
    hasShortYears |= numbers.get(2).length() < 4;
    firstNumbers.accept(Integer.parseInt(numbers.get(0)));
    lastNumbers.accept(Integer.parseInt(numbers.get(2)));
  }

  /** Refuses the file if its dates can still be read in two ways; else says how they are read. */
  List<String> finish() {
    if (firstNumbers.getCount() == 0) {
      return List.of();
    }
    // Nearly every date like 25/03/24 could start with its year. But days vary more than years.
    if (possible.size() > 1 && range(firstNumbers) > range(lastNumbers)) {
      possible = possible.stream().filter(order -> order != DateOrder.YMD).toList();
    }
    if (possible.size() > 1 && ambiguous != null) {
      throw ValueParser.refusal(
          file,
          ambiguous,
          "could be %s, and no cell settles it: give %s"
              .formatted(either(DateOrder::meaning), either(DateOrder::flag)));
    }
    DateOrder order = possible.get(0);
    String years = hasShortYears ? ", and years of two digits as 1969 to 2068" : "";
    return List.of("read dates as " + order.meaning() + " (" + order.flag() + ")" + years);
  }

  private static int range(IntSummaryStatistics numbers) {
    return numbers.getMax() - numbers.getMin();
  }

  private String either(Function<DateOrder, String> wording) {
    return possible.stream().map(wording).collect(Collectors.joining(" or "));
  }
}

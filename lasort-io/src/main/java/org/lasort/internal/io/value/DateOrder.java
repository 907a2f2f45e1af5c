package org.lasort.internal.io.value;

import java.util.List;
import java.util.Locale;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;

/** What the three numbers of a date such as 05/03/24 stand for. */
public enum DateOrder {
  DMY("day, month, year"),
  MDY("month, day, year"),
  YMD("year, month, day");

  static final List<DateOrder> ALL = List.of(values());

  private final String meaning;

  DateOrder(String meaning) {
    this.meaning = meaning;
  }

  /** The order that the user has named. */
  public static DateOrder named(String name) {
    return ALL.stream()
        .filter(order -> order.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--date-order cannot be "
                        + TerminalText.quote(name)
                        + ": give dmy, mdy or ymd"));
  }

  String meaning() {
    return meaning;
  }

  String flag() {
    return "--date-order " + name().toLowerCase(Locale.ROOT);
  }
}

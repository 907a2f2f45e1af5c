package org.lasort.internal.io.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value of one cell.
 *
 * @param value a number; for a duration seconds, and for a date seconds since 1970
 * @param currency empty if it names none
 */
public record Quantity(BigDecimal value, Spelling spelling, String currency) {
  /** Room for the greatest double written out in full. */
  private static final int MAX_LENGTH = 500;

  /**
   * How a missing value is written by R, pandas, SQL, Excel, Stata, statistics offices and people.
   */
  private static final Set<String> MISSING =
      Set.of(
          "",
          "na",
          "n/a",
          "n.a.",
          "#n/a",
          "#na",
          "<na>",
          "nan",
          "-nan",
          "null",
          "none",
          "nil",
          "missing",
          "\\n",
          ".",
          "..",
          "...",
          ":",
          "?",
          "-",
          "--",
          "---",
          "\u2013",
          "\u2014",
          "unranked");

  /** The same in sports, polls and pandas' dates. Letter case matters: "Nr" names a column. */
  private static final Set<String> MISSING_EXACT_CASE =
      Set.of("DNF", "DNS", "DQ", "DSQ", "NR", "NaT");

  /** From the full-width form of an ASCII character down to that character. */
  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  Quantity(BigDecimal value, Spelling spelling) {
    this(value, spelling, "");
  }

  /** Whether a cell says that it has no value. */
  public static boolean isMissing(String cell) {
    return MISSING_EXACT_CASE.contains(cell)
        || MISSING.contains(toAscii(cell).toLowerCase(Locale.ROOT));
  }

  /** Whether a cell neither holds a value nor says that it has none. */
  public static boolean isText(String cell) {
    return !isMissing(cell) && spellingOf(cell) == null;
  }

  /** How a cell's value is written, with whichever decimal mark and order of dates; else null. */
  public static @Nullable Spelling spellingOf(String cell) {
    Quantity quantity = parse(cell, DecimalMark.POINT, DateOrder.ALL);
    if (quantity == null) {
      quantity = parse(cell, DecimalMark.COMMA, DateOrder.ALL);
    }
    return quantity == null ? null : quantity.spelling;
  }

  /** Parses a cell, or returns null. A date is read in the first of the orders that suits it. */
  static @Nullable Quantity parse(String cell, DecimalMark mark, List<DateOrder> orders) {
    if (cell.isEmpty() || cell.length() > MAX_LENGTH) {
      return null;
    }
    String text = toAscii(cell);
    BigDecimal number = mark.parse(text);
    if (number != null) {
      return new Quantity(number, Spelling.NUMBER);
    }
    if (text.chars().noneMatch(Character::isDigit)) {
      return Amounts.isZero(text) ? new Quantity(BigDecimal.ZERO, Spelling.NUMBER) : null;
    }
    Quantity quantity = Amounts.parse(text, mark);
    if (quantity == null) {
      quantity = Durations.parse(text, mark);
    }
    return quantity != null ? quantity : Dates.parse(text, orders);
  }

  /** A text with ASCII in place of full-width characters, other scripts' digits and odd spaces. */
  public static String toAscii(String text) {
    char[] ascii = null;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        ascii = ascii == null ? text.toCharArray() : ascii;
        ascii[i] = toAscii(ascii[i]);
      }
    }
    return ascii == null ? text : new String(ascii);
  }

  private static char toAscii(char c) {
    if (c >= '\uFF01' && c <= '\uFF5E') {
      return (char) (c - FULL_WIDTH_OFFSET);
    }
    if (Character.isDigit(c)) {
      return Character.forDigit(Character.digit(c, 10), 10);
    }
    return switch (c) {
      case '\u2212' -> '-';
      case '\uFFE1' -> '\u00A3';
      case '\uFFE5' -> '\u00A5';
      default -> Character.isSpaceChar(c) ? ' ' : c;
    };
  }
}

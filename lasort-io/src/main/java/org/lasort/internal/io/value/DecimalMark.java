package org.lasort.internal.io.value;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;

/**
 * The two ways to write a number. Each takes the other's mark as a separator of thousands. {@link
 * java.text.NumberFormat} does not serve here: it ignores where those separators stand, and so
 * would read 1,5 as fifteen.
 */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  /** Stands for infinity. It is above every number that is accepted, and infinite as a double. */
  private static final BigDecimal INFINITY = new BigDecimal("1e999");

  private static final BigDecimal MAX_DOUBLE = BigDecimal.valueOf(Double.MAX_VALUE);
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(inf|infinity|\u221E)");

  /** A plain number of this length is always within the range of a double. */
  private static final int MAX_PLAIN_LENGTH = 300;

  private final char mark;
  private final Pattern number;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    // Groups of three digits, or India's groups of two: 12,34,567.
    String grouped =
        "[1-9]\\d{0,2}(?<group>[%s'\u2019 ])(?:(?:\\d{3}\\k<group>)*|(?:\\d{2},)*)\\d{3}"
            .formatted(thousands);
    number =
        Pattern.compile(
            ("(?<sign>[+-]?)(?=[%1$s]?\\d)(?<whole>%2$s|\\d*)(?:[%1$s](?<fraction>\\d+)|%3$s)?"
                    + "(?<exponent>[eE][+-]?\\d{1,4})?(?<percent> *%%)?")
                .formatted(mark, grouped, mark == '.' ? "\\." : ""));
  }

  /** The mark that the user has named. */
  public static DecimalMark named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case ".", "point", "dot" -> POINT;
      case ",", "comma" -> COMMA;
      default ->
          throw new InputException(
              "--decimal cannot be " + TerminalText.quote(name) + ": give point or comma");
    };
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The number in a text, or null if it is none with this mark or too large for a double. */
  @Nullable BigDecimal parse(String text) {
    if (text.length() <= MAX_PLAIN_LENGTH && isPlain(text)) {
      return new BigDecimal(text.replace(mark, '.'));
    }
    Matcher parts = number.matcher(text);
    if (!parts.matches()) {
      boolean infinite = INFINITE.matcher(text).matches();
      return !infinite ? null : text.startsWith("-") ? INFINITY.negate() : INFINITY;
    }
    BigDecimal value =
        new BigDecimal(
            parts.group("sign")
                + StringUtils.getDigits(parts.group("whole"))
                + "."
                + part(parts, "fraction")
                + part(parts, "exponent"));
    if (value.abs().compareTo(MAX_DOUBLE) > 0) {
      return null;
    }
    if (parts.group("percent") == null) {
      return value;
    }
    // Stored runs know their table by a digest of its doubles, so the rounding must not change.
    return value.precision() <= ValueSeries.EXACT_DIGITS
        ? BigDecimal.valueOf(value.doubleValue() / 100)
        : value.movePointLeft(2);
  }

  /** Saves time: nearly every cell is like -12.5, and need not pay for the pattern. */
  private boolean isPlain(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int markAt = text.indexOf(mark);
    for (int i = start; i < text.length(); i++) {
      if (i != markAt && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return start < text.length() && markAt < text.length() - 1;
  }

  /** The text of a group, which is empty if the group is absent. */
  static String part(Matcher parts, String name) {
    return requireNonNullElse(parts.group(name), "");
  }
}

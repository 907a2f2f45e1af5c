package org.lasort.internal.generators.tables.cells;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lasort.internal.generators.tables.Limits;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.io.InputException;

/** The two ways to write a number. Each takes the other's mark as a separator of thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|\u221E)");

  private static final Pattern BRACKETS =
      Pattern.compile("^([A-Z]{0,3}\\p{Sc} *)?\\(([^()]*)\\)( *\\p{Sc})?$");

  private final char mark;
  private final Pattern number;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    // Groups are strict, so that 1,5 is never fifteen. Groups of two are India's: 12,34,567.
    String grouped =
        "[1-9]\\d{0,2}(?<group>[%s'\u2019\\p{Zs}])(?:(?:\\d{3}\\k<group>)*|(?:\\d{2},)*)\\d{3}"
            .formatted(thousands);
    number =
        Pattern.compile(
            ("(?<sign>[+-]?)(?:\\p{Sc}\\p{Zs}*(?<lateSign>-?))?(?=[%s]?\\d)(?<whole>%s|\\d*)"
                    + "(?:[%s](?<fraction>\\d+)|%s)?(?<exponent>[eE][+-]?\\d+)?"
                    + "\\p{Zs}*(?:(?<percent>%%)|\\p{Sc})?")
                .formatted(mark, grouped, mark, mark == '.' ? "\\." : ""));
  }

  public static DecimalMark named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case ".", "point", "dot" -> POINT;
      case ",", "comma" -> COMMA;
      default ->
          throw new InputException(
              "--decimal cannot be " + Names.quote(name) + ": give point or comma");
    };
  }

  /** Whether a cell is a number with either mark, and not a rank, a duration or the like. */
  public static boolean isNumber(String cell) {
    return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The number in a cell, or NaN if it holds none written in this way. */
  double parse(String cell) {
    if (cell.length() > Limits.NUMBER_CHARACTERS) {
      return Double.NaN;
    }
    if (isPlain(cell)) {
      return finite(cell.replace(mark, '.'));
    }
    String text = cell.replace('\u2212', '-');
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    Matcher parts = number.matcher(withoutBrackets(text));
    if (!parts.matches()) {
      return Double.NaN;
    }
    String sign = parts.group("sign") + part(parts, "lateSign");
    if (sign.length() > 1) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder(sign);
    parts.group("whole").chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
    double value = finite(plain + "." + part(parts, "fraction") + part(parts, "exponent"));
    return parts.group("percent") == null ? value : value / 100;
  }

  /** Accountants write a negative number in brackets, with its currency inside or outside. */
  static String withoutBrackets(String text) {
    return text.indexOf('(') < 0 ? text : BRACKETS.matcher(text).replaceFirst("-$1$2$3");
  }

  /** Nearly every cell is like -12.5, and need not pay for the pattern. */
  private boolean isPlain(String cell) {
    int digits = 0;
    boolean marked = false;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c == mark && !marked) {
        marked = true;
        digits = 0;
      } else {
        return false;
      }
    }
    return digits > 0;
  }

  /** The text of a group, which is empty if the group is absent. */
  static String part(Matcher parts, String name) {
    String part = parts.group(name);
    return part == null ? "" : part;
  }

  private static double finite(String plain) {
    double value = Double.parseDouble(plain);
    // Adding zero turns -0.0 into 0.0, with which it must tie.
    return Double.isInfinite(value) ? Double.NaN : value + 0.0;
  }
}

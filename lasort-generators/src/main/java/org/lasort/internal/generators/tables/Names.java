package org.lasort.internal.generators.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lasort.internal.generators.tables.cells.Quantity;

/** How text from a user's file is matched, and how it is shown in messages. */
public final class Names {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(\\d+)[.,]0");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
  private static final int LONGEST_SHOWN = 60;

  /** Enough to show every column of a table with one for each year since 1960. */
  public static final int MOST_LISTED = 100;

  private Names() {}

  /** The form in which names of columns and periods are compared. */
  public static String fold(String name) {
    if (isPlain(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String spaced = BLANKS.matcher(Quantity.inAscii(composed(name))).replaceAll(" ");
    // A data frame with gaps writes the year 2020 as 2020.0.
    var whole = WHOLE_WITH_POINT.matcher(strip(spaced));
    return whole.matches() ? whole.group(1) : strip(spaced).toLowerCase(Locale.ROOT);
  }

  /** Saves time: the search for a header folds every cell of a file's first rows. */
  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) <= ' ' || name.charAt(at) > '~') {
        return false;
      }
    }
    return !name.endsWith(".0") && !name.endsWith(",0");
  }

  /** Joins accents to their letters, which macOS stores apart. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Unlike {@link String#strip}, also removes no-break spaces, NULs and byte-order marks. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** An escape is no blank: without it, the rest of its code would pass for text. */
  public static boolean isBlank(char c) {
    return (c <= ' ' && c != '\033')
        || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_SHOWN;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) : text;
    return '"' + shown + (cut ? "...\"" : "\"");
  }

  public static String list(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and more" : "");
  }

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Keeps a cell from breaking a message in two or sending escape codes to the terminal. */
  static String oneLine(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}

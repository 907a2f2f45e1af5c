package org.lasort.internal.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lasort.internal.io.value.Quantity;

/** The forms in which cells are looked up and compared. The cells themselves stay as they are. */
public final class Names {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

  /** A data frame with gaps writes the year 2020 as 2020.0. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("^(\\d+)[.,]0$");

  private static final char ESCAPE = '\033';

  private Names() {}

  /** The form in which names of columns and periods are compared: case and blanks do not count. */
  public static String fold(String name) {
    String spaced = BLANKS.matcher(Quantity.toAscii(key(name))).replaceAll(" ");
    return WHOLE_NUMBER.matcher(spaced).replaceFirst("$1").toLowerCase(Locale.ROOT);
  }

  /** The form in which keys are compared: plain text, with accents joined to their letters. */
  public static String key(String cell) {
    return Normalizer.normalize(plain(cell), Normalizer.Form.NFC);
  }

  /** A cell without the blanks around it, and with LF for its line ends. */
  public static String plain(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Unlike {@link Character#isWhitespace}, it includes no-break and invisible characters. */
  private static boolean isBlank(char c) {
    // Without its escape, the rest of a terminal's colour code would pass for text.
    return (c <= ' ' && c != ESCAPE) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }
}

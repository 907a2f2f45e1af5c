package org.lasort.internal.io;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Makes a user's text safe to print: nothing in it can move the cursor or reorder the line. */
public final class TerminalText {
  /** Control characters, line separators, and the marks that change the direction of text. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");

  /** The same, apart from tabs and the line ends LF and CRLF. */
  private static final Pattern CONTROL =
      Pattern.compile("(?!\\r\\n)[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t\\n]]");

  /** How much of a cell or a name a message shows. */
  private static final int MAX_QUOTED_LENGTH = 60;

  /** Enough to list every column of a table with one for each year since 1960. */
  private static final int MAX_LISTED = 100;

  private TerminalText() {}

  /** The text on one line, with a space for each run of unsafe characters. */
  public static String oneLine(String text) {
    return UNSAFE.matcher(text).replaceAll(" ");
  }

  /** The text with its tabs and line ends, and other control characters as Unicode escapes. */
  public static String escapeControls(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement("\\u%04x".formatted((int) found.group().charAt(0))));
  }

  /** The text, shortened to fit into a message. */
  public static String abbreviate(String text) {
    return StringUtils.abbreviate(text, MAX_QUOTED_LENGTH);
  }

  /** The text in quotes, shortened to fit into a message. */
  public static String quote(String text) {
    return '"' + abbreviate(text) + '"';
  }

  /** The first few names, each in quotes, and how many more there are. */
  public static String quoteAll(List<String> names) {
    return list(names.stream().map(TerminalText::quote).toList());
  }

  /** The first few texts, and how many more there are. */
  public static String list(List<String> texts) {
    String listed = texts.stream().limit(MAX_LISTED).collect(joining(", "));
    int more = texts.size() - MAX_LISTED;
    return more > 0 ? listed + " and " + more + " more" : listed;
  }
}

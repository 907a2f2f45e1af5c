package org.lasort.internal.jmh.judge;

import java.util.regex.Pattern;

/** Keeps a user's text from steering a terminal. */
public final class PlainText {
  /** Controls other than a line break and a tab, and the marks that turn the direction of text. */
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\n\t]]");

  private PlainText() {}

  /** The text with each of those written as Java's escape for it. */
  public static String of(String text) {
    return CONTROLS
        .matcher(text)
        .replaceAll(match -> "\\\\u%04x".formatted((int) match.group().charAt(0)));
  }
}

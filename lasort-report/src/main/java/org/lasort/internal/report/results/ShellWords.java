package org.lasort.internal.report.results;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * Quotes and splits a command line by POSIX shell rules, as a manifest's {@code command} stores it.
 */
public final class ShellWords {
  private ShellWords() {}

  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quoted).collect(joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[A-Za-z0-9_.,:/=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The inverse of {@link #join}. */
  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inQuotes = false;
    for (int i = 0; i < command.length(); i++) {
      char next = command.charAt(i);
      if (next == '\'') {
        inQuotes = !inQuotes;
      } else if (!inQuotes && next == ' ') {
        words.add(word.toString());
        word.setLength(0);
      } else if (!inQuotes && next == '\\' && i + 1 < command.length()) {
        word.append(command.charAt(++i));
      } else {
        word.append(next);
      }
    }
    words.add(word.toString());
    return words;
  }
}

package org.lasort.internal.io.answers;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * A judge's answer on two keys, in the order in which they were shown.
 *
 * @param sign as of {@code compare(first, second)}: -1 if the first belongs nearer the top
 */
public record Answer(String first, String second, int sign) {
  /** The words for the signs -1, 0 and 1, in the file and from a judge. */
  private static final List<String> WINNERS = List.of("first", "tie", "second");

  /** The sign that a word stands for, in any letter case. */
  public static OptionalInt signOf(String winner) {
    int index = WINNERS.indexOf(winner.toLowerCase(Locale.ROOT));
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index - 1);
  }

  /** Whether a text could be one of those words, cut off. */
  static boolean isCutOff(String winner) {
    return signOf(winner).isEmpty() && WINNERS.stream().anyMatch(word -> word.startsWith(winner));
  }

  String winner() {
    return WINNERS.get(sign + 1);
  }
}

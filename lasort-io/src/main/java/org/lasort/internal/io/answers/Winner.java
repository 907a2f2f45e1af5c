package org.lasort.internal.io.answers;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a judge may say of two rows. The words are the same from a judge and in an answers file. */
public enum Winner {
  FIRST,
  SECOND,
  TIE,
  /** The judge cannot judge this pair. */
  SKIP;

  /** The winner that a word stands for, in any letter case. */
  public static Optional<Winner> of(String word) {
    return Stream.of(values()).filter(winner -> winner.name().equalsIgnoreCase(word)).findFirst();
  }

  /** Whether a text could be one of the words, cut off. */
  static boolean isCutOff(String text) {
    return of(text).isEmpty()
        && Stream.of(values()).anyMatch(winner -> winner.word().startsWith(text));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As of {@code compare(first, second)}: -1 if the first belongs nearer the top. */
  public int sign() {
    return this == FIRST ? -1 : this == SECOND ? 1 : 0;
  }
}

package org.lasort.internal.io;

import java.util.Locale;

/** Counts for messages. */
public final class Plural {
  private Plural() {}

  /** A number with its noun, such as "1 row" or "1,200 rows". */
  public static String of(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}

package org.lasort.internal.jmh.keys;

import java.text.Collator;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Generates words whose order under a Collator is known. Some have a capital or an accent, which
 * matters least to a Collator and most to character order. That makes character order a cheap,
 * imperfect prediction.
 */
public final class Words {
  private static final int LETTERS = 26;

  /**
   * The first 8 letters encode the rank. There are 26^8 such stems, far more than the 2^31 possible
   * ranks.
   */
  private static final int STEM_LENGTH = 8;

  private static final long STEM_COUNT = 208_827_064_576L;
  private static final int MAX_SUFFIX_LENGTH = 4;

  /** One in this many words is capitalised, and one in this many suitable letters is accented. */
  private static final int VARIANT_ODDS = 10;

  private static final String PLAIN = "aeiounc";
  private static final String ACCENTED = "\u00e4\u00e9\u00ee\u00f6\u00fc\u00f1\u00e7";

  private Words() {}

  /** A new Collator, the same in every default locale. */
  public static Collator collator() {
    return Collator.getInstance(Locale.ENGLISH);
  }

  /** The word of an item. */
  public static String of(Item item) {
    return item.value(String.class);
  }

  static String word(int rank, int n) {
    SplittableRandom random = new SplittableRandom(rank);
    long stemsPerRank = STEM_COUNT / n;
    long stem = rank * stemsPerRank + random.nextLong(stemsPerRank);
    char[] letters = new char[STEM_LENGTH + random.nextInt(MAX_SUFFIX_LENGTH + 1)];
    for (int i = letters.length - 1; i >= 0; i--) {
      char letter = (char) ('a' + (i < STEM_LENGTH ? stem % LETTERS : random.nextInt(LETTERS)));
      stem /= i < STEM_LENGTH ? LETTERS : 1;
      int accent = PLAIN.indexOf(letter);
      letters[i] =
          accent >= 0 && random.nextInt(VARIANT_ODDS) == 0 ? ACCENTED.charAt(accent) : letter;
    }
    if (random.nextInt(VARIANT_ODDS) == 0) {
      letters[0] = Character.toUpperCase(letters[0]);
    }
    return new String(letters);
  }
}

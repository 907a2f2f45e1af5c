package org.lasort.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.contract.Patterns.Keys;
import org.lasort.contract.Patterns.Predictions;
import org.lasort.contract.SorterUnderTest.Entry;

/** Every sorter, including each baseline, sorts whatever the predictions say. */
public interface OrderContract extends Contract {
  int[] LENGTHS = {
    0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 100, 127, 128, 129, 255, 257,
    513, 1000
  };

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void sortsEveryPatternAsTheJdkDoes(SorterUnderTest subject) {
    for (int n : LENGTHS) {
      for (Keys pattern : Keys.values()) {
        for (Predictions kind : Predictions.values()) {
          if (subject.canSort(4 * n)) {
            sortsAsTheJdkDoes(subject, n, pattern, kind);
          }
        }
      }
    }
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void sortsRandomCasesAsTheJdkDoes(SorterUnderTest subject) {
    sortsRandomCases(subject, 5000);
  }

  @Tag("heavy")
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void sortsLargeRandomCasesAsTheJdkDoes(SorterUnderTest subject) {
    sortsRandomCases(subject, 40_000);
  }

  private static void sortsRandomCases(SorterUnderTest subject, int maxItems) {
    SplittableRandom random = new SplittableRandom(1);
    int limit = subject.canSort(maxItems) ? maxItems : 400;
    for (int round = 0; round < 24; round++) {
      sortsAsTheJdkDoes(
          subject,
          (int) Math.pow(limit, 0.6 + 0.4 * random.nextDouble()),
          Keys.values()[round % Keys.values().length],
          Predictions.values()[round % Predictions.values().length]);
    }
  }

  private static void sortsAsTheJdkDoes(
      SorterUnderTest subject, int n, Keys pattern, Predictions kind) {
    String name = pattern + " keys, " + kind + " predictions, n and seed " + n;
    SplittableRandom random = new SplittableRandom(n);
    int[] keys = pattern.of(n, random);
    int[] positions = kind.of(keys, random);
    int[] given = positions.clone();
    Entry[] items = Entry.of(keys);
    Entry[] expected = Patterns.sorted(items);

    // Only the sign may be used: MIN_VALUE has no negation, and products overflow.
    subject.sort(
        items,
        given,
        (a, b) -> {
          if (a == b) {
            throw new AssertionError("an item was compared with itself: " + name);
          }
          return a.key() < b.key() ? Integer.MIN_VALUE : a.key() > b.key() ? Integer.MAX_VALUE : 0;
        });

    assertArrayEquals(positions, given, name);
    if (!subject.stable()) {
      assertArrayEquals(
          Arrays.stream(expected).mapToInt(Entry::key).toArray(),
          Arrays.stream(items).mapToInt(Entry::key).toArray(),
          name);
      Arrays.sort(items, Entry.BY_KEY.thenComparingInt(Entry::ordinal));
    }
    assertArrayEquals(expected, items, name);
  }
}

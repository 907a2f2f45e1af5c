package org.lasort.contract;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lasort.contract.SorterUnderTest.Entry;

/** Seeded patterns of keys and of predictions. */
final class Patterns {
  private Patterns() {}

  enum Keys {
    ASCENDING,
    DESCENDING,
    ALL_EQUAL,
    ORGAN_PIPE,
    SAW,
    RANDOM,
    FEW_DISTINCT;

    int[] of(int n, SplittableRandom random) {
      return IntStream.range(0, n)
          .map(
              i ->
                  switch (this) {
                    case ASCENDING -> i;
                    case DESCENDING -> n - i;
                    case ALL_EQUAL -> 7;
                    case ORGAN_PIPE -> Math.min(i, n - i);
                    case SAW -> i % (1 + (int) Math.sqrt(n));
                    case RANDOM -> random.nextInt(2 * n);
                    case FEW_DISTINCT -> random.nextInt(4);
                  })
          .toArray();
    }
  }

  enum Predictions {
    RIGHT,
    REVERSED,
    CONSTANT,
    NOISY,
    COARSE,
    OUTLIERS,
    SPARSE,
    EXTREME,
    RANDOM;

    int[] of(int[] keys, SplittableRandom random) {
      return Arrays.stream(keys)
          .map(
              key ->
                  switch (this) {
                    case RIGHT -> key;
                    case REVERSED -> -key;
                    case CONSTANT -> 3;
                    case NOISY -> key + random.nextInt(-8, 9);
                    case COARSE -> key / 50;
                    case OUTLIERS ->
                        random.nextInt(20) == 0 ? random.nextInt(2 * keys.length) : key;
                    case SPARSE -> key * 1009 - 1_000_000;
                    case EXTREME ->
                        key % 3 == 0 ? Integer.MIN_VALUE : key % 3 == 1 ? Integer.MAX_VALUE : key;
                    case RANDOM -> random.nextInt();
                  })
          .toArray();
    }
  }

  /** The stable order, by the JDK. */
  static Entry[] sorted(Entry[] items) {
    Entry[] sorted = items.clone();
    Arrays.sort(sorted, Entry.BY_KEY);
    return sorted;
  }

  /** A generous O(n log n) bound, which a quadratic method exceeds at a few hundred items. */
  static long comparisonLimit(int n) {
    return (long) (5 * n * Math.log(n + 2) / Math.log(2));
  }
}

package org.lasort.internal.baselines;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lasort.IndexComparator;

/**
 * Turns dirty comparisons into predicted positions, by quicksort on the dirty answers with random
 * pivots (Ailon, Charikar and Newman). It asks O(n log n) of them, whatever they are.
 *
 * <p>The original expects a tournament. To make one of any comparator, a coin chooses which item of
 * a pair is shown first, and another settles an answer of 0.
 */
public final class KwikSort {
  private KwikSort() {}

  /** The predicted position of each of the items {@code 0..n-1}: a permutation. */
  public static int[] positions(int n, IndexComparator dirty, long seed) {
    if (n < 0) {
      throw new IllegalArgumentException("n is negative: " + n);
    }
    requireNonNull(dirty, "dirty");
    SplittableRandom random = new SplittableRandom(seed);
    int[] items = IntStream.range(0, n).toArray();
    new QuickSort(random.nextLong()).sortIndices(items, asTournament(dirty, random));
    int[] positions = new int[n];
    for (int position = 0; position < n; position++) {
      positions[items[position]] = position;
    }
    return positions;
  }

  private static IndexComparator asTournament(IndexComparator dirty, SplittableRandom random) {
    return (i, j) -> {
      int coins = random.nextInt();
      int answer = (coins & 1) == 0 ? dirty.compare(i, j) : -Integer.signum(dirty.compare(j, i));
      return answer != 0 ? answer : (coins & 2) - 1;
    };
  }
}

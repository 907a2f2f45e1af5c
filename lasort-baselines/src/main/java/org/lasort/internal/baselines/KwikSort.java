package org.lasort.internal.baselines;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lasort.IndexComparator;

/**
 * Turns dirty comparisons into predicted positions, by quicksort on the dirty answers with random
 * pivots (Ailon, Charikar and Newman). It makes O(n log n) dirty comparisons, whatever they answer.
 *
 * <p>The original expects a tournament. To turn any comparator into one, a random bit chooses the
 * order of the arguments, and another replaces an answer of 0.
 */
public final class KwikSort {
  private KwikSort() {}

  /**
   * Returns a permutation that gives the predicted position of each of the items {@code 0..n-1}.
   */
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

package org.lasort.internal.jmh.keys;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A comparator to time sorts with, and the values that it compares.
 *
 * @param id its name after {@code --comparators}
 * @param description one sentence
 * @param values makes the value of each item, or null where the key alone is compared
 * @param clean makes the comparator
 * @param dirty a cheap, imperfect comparator that replaces the workload's predictions, if any
 * @param collates whether the values are {@link Words} under a Collator
 * @param estimatedNs the rough time of one call, used only to estimate run times and balance shards
 */
public record KeyType(
    String id,
    String description,
    @Nullable Values values,
    Supplier<Comparator<Item>> clean,
    @Nullable Comparator<Item> dirty,
    boolean collates,
    double estimatedNs) {

  /** Makes values whose order is that of the ranks. */
  @FunctionalInterface
  public interface Values {
    /** The value for a rank from 0 to {@code n - 1}. */
    Object of(int rank, int n);
  }

  /**
   * Creates one item for each rank, in the given order. A workload's input is shuffled, so neither
   * the array nor the heap holds the items in their true order.
   */
  public Item[] items(int[] ranks) {
    return items(ranks, IntUnaryOperator.identity());
  }

  /**
   * Creates the same items in another order: the k-th item to be allocated and returned has the
   * index {@code indexAt(k)}.
   */
  public Item[] items(int[] ranks, IntUnaryOperator indexAt) {
    // Ranks may be any ints. Searching this array maps them to 0..n-1, and equal ranks to the same
    // number.
    int[] sorted = values == null ? ranks : Arrays.stream(ranks).sorted().toArray();
    Item[] items = new Item[ranks.length];
    for (int k = 0; k < items.length; k++) {
      int i = indexAt.applyAsInt(k);
      items[k] =
          values == null
              ? new Item(i, ranks[i])
              : new Item.WithValue(
                  i, ranks[i], values.of(Arrays.binarySearch(sorted, ranks[i]), ranks.length));
    }
    return items;
  }
}

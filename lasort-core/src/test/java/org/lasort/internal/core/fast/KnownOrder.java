package org.lasort.internal.core.fast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lasort.PositionalSorter;

/** Items that are their own indices, under a comparator that keeps a trace. */
record KnownOrder(int[] keys, int[] predicted, LongAdder count, LongAdder checksum)
    implements Comparator<Integer> {
  /** How many comparisons were made, and a sum that tells one set of them from another. */
  record Trace(long count, long checksum) {}

  KnownOrder(int[] keys, int[] predicted) {
    this(keys, predicted, new LongAdder(), new LongAdder());
  }

  /** Items in random order, in which each {@code groupSize} consecutive ranks are equal. */
  static KnownOrder shuffled(
      int n, int groupSize, IntUnaryOperator predictionOfRank, Random random) {
    List<Integer> ranks = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(ranks, random);
    return new KnownOrder(
        ranks.stream().mapToInt(rank -> rank / groupSize).toArray(),
        ranks.stream().mapToInt(predictionOfRank::applyAsInt).toArray());
  }

  @Override
  public int compare(Integer i, Integer j) {
    count.increment();
    checksum.add(31L * i * i + (long) i * j);
    return Integer.compare(keys[i], keys[j]);
  }

  Integer[] items() {
    return IntStream.range(0, keys.length).boxed().toArray(Integer[]::new);
  }

  Trace takeTrace() {
    return new Trace(count.sumThenReset(), checksum.sumThenReset());
  }

  /** Checks that the sorter gives the stable order. */
  Trace sortWith(PositionalSorter sorter) {
    Integer[] expected = items();
    Arrays.sort(expected, Comparator.comparingInt(i -> keys[i]));
    Integer[] items = items();
    sorter.sort(items, predicted, this);
    assertArrayEquals(expected, items);
    return takeTrace();
  }
}

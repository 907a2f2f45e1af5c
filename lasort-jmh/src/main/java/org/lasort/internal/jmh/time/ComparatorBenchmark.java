package org.lasort.internal.jmh.time;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lasort.internal.jmh.keys.Item;
import org.lasort.internal.jmh.keys.KeyType;
import org.lasort.internal.jmh.keys.KeyTypes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times one comparison, outside any sort. Items that are close in rank take longer to compare, so
 * the distances of the pairs are spread as in a sort: evenly over the powers of two.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls setUp.
public class ComparatorBenchmark {
  /** A power of two, and small enough for the items to stay in the cache. */
  private static final int PAIRS = 2048;

  @Param({})
  public int n;

  @Param({})
  public String comparator;

  private final Item[] pairs = new Item[2 * PAIRS];
  private Comparator<Item> clean;
  private int next;

  @Setup
  public void setUp() {
    KeyType keys = KeyTypes.byId(comparator);
    clean = keys.clean().get();
    Item[] sorted = keys.items(IntStream.range(0, n).toArray());
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < pairs.length; i += 2) {
      int distance = Math.min(n - 1, (int) Math.pow(n, random.nextDouble()));
      int lesser = random.nextInt(n - distance);
      int side = random.nextInt(2);
      pairs[i + side] = sorted[lesser];
      pairs[i + 1 - side] = sorted[lesser + distance];
    }
  }

  @Benchmark
  public int compare() {
    next = (next + 2) & (pairs.length - 1);
    return clean.compare(pairs[next], pairs[next + 1]);
  }
}

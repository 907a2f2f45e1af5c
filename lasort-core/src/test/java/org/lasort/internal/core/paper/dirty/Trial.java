package org.lasort.internal.core.paper.dirty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.lasort.DirtySorter;
import org.lasort.IndexComparator;
import org.lasort.MultiPredictorSorter;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Seeds;

/** Shuffled keys, kinds of predictor for them, and sorts that are counted and checked. */
public final class Trial {
  /** Comparisons per item. */
  public record Cost(double clean, double dirty) {}

  private final int[] keys;
  private final long seed;

  /** Distinct keys. */
  public Trial(int n, long seed) {
    this(n, n, seed);
  }

  /** Equally common keys {@code 0..distinct-1}. */
  public Trial(int n, int distinct, long seed) {
    this.seed = seed;
    keys = Arrays.stream(Seeds.shuffled(n, new Random(seed))).map(k -> k % distinct).toArray();
  }

  public IndexComparator perfect() {
    return (i, j) -> Integer.compare(keys[i], keys[j]);
  }

  public IndexComparator backwards() {
    return (i, j) -> Integer.compare(keys[j], keys[i]);
  }

  /** Wrong about a fixed share of the pairs. */
  public IndexComparator wrong(double chance) {
    return (i, j) -> answer(i, j, chance);
  }

  /** Wrong by a chance that is drawn at each ask. */
  public IndexComparator afresh(double chance) {
    Random random = Seeds.generator(~seed);
    return (i, j) -> random.nextDouble() < chance ? keys[j] - keys[i] : keys[i] - keys[j];
  }

  /** Tosses a coin if both items are damaged. */
  public IndexComparator goodDominating(double share) {
    return (i, j) -> answer(i, j, draw(i, i) < share && draw(j, j) < share ? 0.5 : 0);
  }

  /** Tosses a coin if either item is damaged. */
  public IndexComparator badDominating(double share) {
    return (i, j) -> answer(i, j, draw(i, i) < share || draw(j, j) < share ? 0.5 : 0);
  }

  /** Tosses a coin about keys that are at most this far apart. */
  public IndexComparator confusing(int distance) {
    return (i, j) -> answer(i, j, Math.abs(keys[i] - keys[j]) <= distance ? 0.5 : 0);
  }

  /** Compares scores that are off by up to {@code noise / 2}. */
  public IndexComparator noisyScores(double noise) {
    return (i, j) -> Double.compare(keys[i] + noise * draw(i, i), keys[j] + noise * draw(j, j));
  }

  /** Errs on a pair by the logistic function of its distance, as people do. */
  public IndexComparator logistic(double width) {
    return (i, j) -> answer(i, j, 1 / (1 + Math.exp(Math.abs(keys[i] - keys[j]) / width)));
  }

  /** The keys with Gaussian errors, which are independent for each {@code source}. */
  public double[] scores(double deviation, int source) {
    Random random = Seeds.generator(seed + 1000L * (source + 1));
    return Arrays.stream(keys)
        .mapToDouble(key -> key + deviation * random.nextGaussian())
        .toArray();
  }

  /** Cannot tell keys of one grade apart. */
  public IndexComparator grades(int width) {
    return (i, j) -> Integer.compare(keys[i] / width, keys[j] / width);
  }

  /** Gives one answer about a share of the pairs, whichever item is shown first. */
  public IndexComparator stuck(int answer, double share) {
    return (i, j) -> draw(i, j) < share ? answer : keys[i] - keys[j];
  }

  private int answer(int i, int j, double chanceWrong) {
    return draw(i, j) < chanceWrong ? keys[j] - keys[i] : keys[i] - keys[j];
  }

  /** A number in [0, 1) that is fixed for the pair. */
  private double draw(int i, int j) {
    long hash = ((long) Math.min(i, j) << 32 | Math.max(i, j)) + seed * 0x9E3779B97F4A7C15L;
    for (int round = 0; round < 3; round++) {
      hash = (hash ^ (hash >>> 31)) * 0xBF58476D1CE4E5B9L;
    }
    return (hash >>> 11) * 0x1p-53;
  }

  /** The mean of log2(error + 2), where an item's error counts the answers that are not right. */
  public double meanLogError(IndexComparator dirty) {
    double sum = 0;
    for (int i = 0; i < keys.length; i++) {
      int errors = 0;
      for (int j = 0; j < keys.length; j++) {
        if (i != j && Integer.signum(dirty.compare(i, j)) != Integer.compare(keys[i], keys[j])) {
          errors++;
        }
      }
      sum += Math.log(errors + 2) / Math.log(2);
    }
    return sum / keys.length;
  }

  /** Sorts, and checks that the order is stable and that no clean question was repeated. */
  public Cost run(DirtySorter sorter, IndexComparator dirty) {
    return run((n, all, clean) -> sorter.order(n, all.get(0), clean), List.of(dirty));
  }

  /** The same for a sorter that is given the scores. */
  public Cost run(PositionalSorter sorter, double[] scores) {
    return run(
        (n, all, clean) -> sorter.order(PredictedOrder.positionsOf(scores), clean),
        List.of(perfect()));
  }

  /** The same for several predictors. */
  public Cost run(MultiPredictorSorter sorter, List<IndexComparator> predictors) {
    int n = keys.length;
    long[] dirtyAsks = {0};
    Set<Long> asked = new HashSet<>();
    int[] order =
        sorter.order(
            n,
            predictors.stream().map(predictor -> counted(predictor, dirtyAsks)).toList(),
            (i, j) -> {
              if (i == j || !asked.add((long) Math.min(i, j) * n + Math.max(i, j))) {
                throw new AssertionError("needless clean question about " + i + " and " + j);
              }
              return Integer.compare(keys[i], keys[j]);
            });
    assertThat(order)
        .isEqualTo(
            IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray());
    return new Cost((double) asked.size() / n, (double) dirtyAsks[0] / n);
  }

  private static IndexComparator counted(IndexComparator predictor, long[] asks) {
    return (i, j) -> {
      asks[0]++;
      return predictor.compare(i, j);
    };
  }
}

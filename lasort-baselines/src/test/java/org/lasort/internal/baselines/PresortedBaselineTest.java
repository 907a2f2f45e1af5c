package org.lasort.internal.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;

/** The comparison counts that mark each baseline as the algorithm that it is named for. */
class PresortedBaselineTest {
  private static final int LOG_N = 13;
  private static final int N = 1 << LOG_N;
  private static final int[] RANDOM = new Random(1).ints(N).toArray();

  /** log2(N!), by Stirling's formula. */
  private static final double LOWER_BOUND = N * (LOG_N - 1 / Math.log(2));

  static List<PositionalSorter> baselines() {
    return List.of(
        new QuickSort(1),
        PlainMerge.TOP_DOWN,
        PlainMerge.PAPER_TIMSORT,
        PlainMerge.ODD_EVEN,
        PlainMerge.COOK_KIM,
        new Powersort(),
        new DropMergeSort(),
        new BinaryInsertionSort());
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void noPatternIsQuadratic(PositionalSorter sorter) {
    List<IntUnaryOperator> patterns =
        List.of(
            i -> -i,
            i -> 0,
            i -> Math.min(i, N - i),
            i -> i % 10,
            i -> i % 1_000,
            i -> i ^ 15,
            i -> i < N / 2 ? i : -i,
            i -> RANDOM[i] & 1);
    for (IntUnaryOperator pattern : patterns) {
      assertThat(comparisons(sorter, pattern)).isLessThan(3L * N * LOG_N);
    }
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void anInconsistentComparatorLosesNothingAndCostsLittle(PositionalSorter sorter) {
    Random random = new Random(2);
    List<IndexComparator> liars =
        List.of((i, j) -> -1, (i, j) -> 1, (i, j) -> random.nextInt(-1, 2));
    for (IndexComparator liar : liars) {
      CountingComparator counter = new CountingComparator(liar);
      int[] order = sorter.order(new int[N], counter);
      assertThat(IntStream.of(order).sorted().toArray()).isEqualTo(IntStream.range(0, N).toArray());
      assertThat(counter.calls()).isLessThan(5L * N * LOG_N);
    }
  }

  @Test
  void adaptiveSortsOnlyScanSortedInput() {
    for (PositionalSorter sorter :
        List.of(PlainMerge.ODD_EVEN, PlainMerge.COOK_KIM, new Powersort(), new DropMergeSort())) {
      assertThat(comparisons(sorter, i -> i)).isEqualTo(N - 1);
    }
  }

  @Test
  void plainMergesCostHalfTheItemsOnEachLevelOfSortedInput() {
    assertThat(comparisons(PlainMerge.TOP_DOWN, i -> i)).isEqualTo(N / 2 * LOG_N);
    assertThat(comparisons(PlainMerge.PAPER_TIMSORT, i -> i))
        .isEqualTo(N / 32 * 31 + N / 2 * (LOG_N - 5));
  }

  @Test
  void quicksortMeetsItsExpectedCount() {
    double harmonic = IntStream.rangeClosed(1, N).mapToDouble(k -> 1.0 / k).sum();
    double total =
        IntStream.range(0, 30).mapToLong(seed -> comparisons(new QuickSort(seed), i -> i)).sum();
    assertThat(total / 30 / (2 * (N + 1) * harmonic - 4 * N)).isBetween(0.98, 1.02);
  }

  @Test
  void powersortAndBinaryInsertionComeCloseToTheLowerBoundOnRandomInput() {
    assertThat(comparisons(new Powersort(), i -> RANDOM[i]) / LOWER_BOUND).isBetween(1.0, 1.015);
    assertThat(comparisons(new BinaryInsertionSort(), i -> RANDOM[i]) / LOWER_BOUND)
        .isBetween(1.0, 1.007);
  }

  @Test
  void powersortUsesRunsAndGallops() {
    assertThat(comparisons(new Powersort(), i -> -i)).isEqualTo(N - 1);
    assertThat(comparisons(new Powersort(), i -> (i + 1_000) % N)).isLessThan(N + 4 * LOG_N);
    // Sixteen runs that interleave evenly: one scan, and four levels of merges.
    assertThat(comparisons(new Powersort(), i -> i % (N / 16) * 16 + i / (N / 16)))
        .isLessThan((long) (5.1 * N));
  }

  @Test
  void dropMergePaysOnlyForTheOutliers() {
    IntUnaryOperator single = i -> i % 100 == 50 ? Math.floorMod(RANDOM[i], N) : i;
    IntUnaryOperator clumped = i -> i % 1_000 >= 990 ? N + i : i;
    assertThat(comparisons(new DropMergeSort(), single)).isLessThan(N + N / 100 * 2 * LOG_N);
    assertThat(comparisons(new DropMergeSort(), clumped)).isLessThan(N + N / 100 * 2 * LOG_N);
  }

  /** Sorts the keys from their given order, checks the result and counts the comparisons. */
  private static long comparisons(PositionalSorter sorter, IntUnaryOperator key) {
    int[] keys = IntStream.range(0, N).map(key).toArray();
    CountingComparator counter =
        new CountingComparator((i, j) -> Integer.compare(keys[i], keys[j]));
    int[] order = sorter.order(new int[N], counter);
    assertThat(IntStream.of(order).map(key).toArray())
        .isEqualTo(IntStream.of(keys).sorted().toArray());
    return counter.calls();
  }
}

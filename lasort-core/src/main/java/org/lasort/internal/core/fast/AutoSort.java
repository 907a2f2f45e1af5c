package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.frugal.FrugalSort;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.Arrangement;
import org.lasort.internal.core.support.Items;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Aims at the least time, whatever a comparison costs. It times its first comparisons. If they are
 * very costly it runs {@link FrugalSort}; otherwise {@link HybridSort}, with a {@link CostMeter}.
 */
public final class AutoSort implements PositionalSorter {
  /** For a shorter list, reading the clock or an extra comparison costs more than it can save. */
  static final int MIN_TIMED_ITEMS = 8;

  /** Frugal is chosen only if this many calls are slow, as one may load a class or meet a pause. */
  private static final int MAX_TIMED_CALLS = 3;

  /** From about this length the items outgrow the cache, and our merges beat the JDK's sort. */
  private static final int MIN_ITEMS_BEYOND_CACHE = 1 << 18;

  // Frugal's overhead pays once a comparison takes BASE + STARTUP / n nanoseconds, or MAX if that
  // is less. The overhead is greatest on the first few thousand items, while frugal learns.
  private static final int FRUGAL_BASE_NANOS = 2000;
  private static final int FRUGAL_STARTUP_NANOS = 60_000_000;
  private static final int FRUGAL_MAX_NANOS = 32_000;

  private final LongSupplier clock;

  /** The clock counts nanoseconds. It affects the choice of method, but not the result. */
  public AutoSort(LongSupplier clock) {
    this.clock = clock;
  }

  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    return Items.orderBySorting(this, predictedPositions, clean);
  }

  @Override
  public <T extends @Nullable Object> void sort(
      T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Arguments.checkPositional(items, predictedPositions, clean);
    Arrangement predicted = Arrangement.of(items, predictedPositions, Tasks.SEQUENTIAL);
    sortFrom(predicted, items, () -> predictedPositions, clean);
  }

  @Override
  public <T extends @Nullable Object> void sortByScore(
      T[] items, ToDoubleFunction<? super T> score, Comparator<? super T> clean) {
    Arguments.checkScored(items, score, clean);
    double[] scores = Items.scores(items, score);
    Arrangement predicted = Arrangement.byScore(items, scores, Tasks.SEQUENTIAL);
    sortFrom(predicted, items, () -> PredictedOrder.positionsOf(scores), clean);
  }

  private <T extends @Nullable Object> void sortFrom(
      Arrangement predicted, T[] items, Supplier<int[]> positions, Comparator<? super T> clean) {
    if (items.length < MIN_TIMED_ITEMS) {
      HybridSort.sort(items, predicted, clean, ComparisonCost.MIN, Tasks.SEQUENTIAL);
      return;
    }
    @SuppressWarnings("unchecked") // The array never leaves code that treats T as Object.
    T[] first = (T[]) predicted.chunks()[0];
    int[] answers = new int[MAX_TIMED_CALLS];
    for (int k = 0; k < answers.length; k++) {
      long before = clock.getAsLong();
      answers[k] = clean.compare(first[k + 1], first[k]);
      long nanos = clock.getAsLong() - before;
      if (nanos < frugalThresholdNanos(items.length)) {
        sortMetered(predicted, items, clean, new CostMeter(clock, items.length, nanos));
        return;
      }
    }
    new FrugalSort().sort(items, positions.get(), withCachedAnswers(first, answers, clean));
  }

  private static long frugalThresholdNanos(int n) {
    return Math.min(FRUGAL_MAX_NANOS, FRUGAL_BASE_NANOS + FRUGAL_STARTUP_NANOS / n);
  }

  private static <T extends @Nullable Object> void sortMetered(
      Arrangement predicted, T[] items, Comparator<? super T> clean, CostMeter meter) {
    int n = items.length;
    boolean worthTesting = n >= CostMeter.MIN_ITEMS_FOR_FULL_SAMPLE && n < MIN_ITEMS_BEYOND_CACHE;
    if (worthTesting
        && shouldIgnorePrediction(new Elements<T>(predicted.chunks(), clean), n, meter)) {
      T[] copy = items.clone(); // The items must stay as they are if the comparator throws.
      Arrays.sort(copy, clean);
      System.arraycopy(copy, 0, items, 0, n);
      return;
    }
    if (predicted.reordered() && meter.shouldPrefetchInput(items, clean)) {
      meter.sink = Prefetch.inputByComparing(items, clean);
    }
    HybridSort.sort(items, predicted, clean, meter, Tasks.SEQUENTIAL);
  }

  /**
   * If the prediction is useless, the input order is a better start, as it is often the order in
   * memory. With a cheap or a costly comparator, the test would cost more than it can save.
   */
  private static <T extends @Nullable Object> boolean shouldIgnorePrediction(
      Elements<T> all, int n, CostMeter meter) {
    if (!Probes.startsUnsorted(all)) {
      return false;
    }
    meter.measureBeforeSort(all.blocks[0], all.clean);
    return !meter.isCheap() && !meter.isCostly() && Probes.looksUseless(all, 0, n);
  }

  /** Wraps the comparator so that the calls that were timed are not made again. */
  private static <T extends @Nullable Object> Comparator<T> withCachedAnswers(
      T[] first, int[] answers, Comparator<? super T> clean) {
    return (a, b) -> {
      for (int k = 0; k < answers.length; k++) {
        if (a == first[k + 1] && b == first[k]) {
          return answers[k];
        } else if (a == first[k] && b == first[k + 1]) {
          return -Integer.signum(answers[k]);
        }
      }
      return clean.compare(a, b);
    };
  }
}

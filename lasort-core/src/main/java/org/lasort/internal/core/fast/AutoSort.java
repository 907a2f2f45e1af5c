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
 * The least time, whatever a comparison costs. It times its first comparisons. If they are very
 * costly it is {@link FrugalSort}, and otherwise the {@link Kernel}, steered by a {@link
 * CostMeter}.
 */
public final class AutoSort implements PositionalSorter {
  /** A shorter list has less to gain than a reading of the clock, or a spare comparison, costs. */
  static final int LEAST_TIMED = 8;

  /** One call may be slow because it loads a class, or meets a pause. */
  private static final int MOST_OPENING_CALLS = 3;

  /** From about here the items outgrow the cache, and the kernel's merges beat the JDK's. */
  private static final int LEAST_BEYOND_CACHE = 1 << 18;

  private final LongSupplier clock;

  /** The clock counts nanoseconds. Whatever it says, the result is the same. */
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
    Arrangement start = Arrangement.of(items, predictedPositions, Tasks.SEQUENTIAL);
    sortFrom(start, items, () -> predictedPositions, clean);
  }

  @Override
  public <T extends @Nullable Object> void sortByScore(
      T[] items, ToDoubleFunction<? super T> score, Comparator<? super T> clean) {
    Arguments.checkScored(items, score, clean);
    double[] scores = Items.scores(items, score);
    Arrangement start = Arrangement.byScore(items, scores, Tasks.SEQUENTIAL);
    sortFrom(start, items, () -> PredictedOrder.positionsOf(scores), clean);
  }

  private <T extends @Nullable Object> void sortFrom(
      Arrangement start, T[] items, Supplier<int[]> positions, Comparator<? super T> clean) {
    if (items.length < LEAST_TIMED) {
      Kernel.sort(items, start, clean, ComparisonCost.LEAST, Tasks.SEQUENTIAL);
      return;
    }
    @SuppressWarnings("unchecked") // The array never leaves code that treats T as Object.
    T[] first = (T[]) start.chunks()[0];
    int[] steps = new int[MOST_OPENING_CALLS];
    for (int k = 0; k < steps.length; k++) {
      long before = clock.getAsLong();
      steps[k] = clean.compare(first[k + 1], first[k]);
      long nanos = clock.getAsLong() - before;
      if (nanos < frugalNanos(items.length)) {
        sortMetered(start, items, clean, new CostMeter(clock, items.length, nanos));
        return;
      }
    }
    new FrugalSort().sort(items, positions.get(), remembering(first, steps, clean));
  }

  /**
   * From this cost, frugal's overhead is less than the few comparisons that it saves. The overhead
   * is greatest on the first few thousand items, while frugal learns.
   */
  private static long frugalNanos(int n) {
    return Math.min(32_000, 2000 + 60_000_000 / n);
  }

  private static <T extends @Nullable Object> void sortMetered(
      Arrangement start, T[] items, Comparator<? super T> clean, CostMeter meter) {
    int n = items.length;
    boolean tested = n >= CostMeter.LEAST_FULLY_SAMPLED && n < LEAST_BEYOND_CACHE;
    if (!tested || !isBetterUnaided(new Elements<T>(start.chunks(), clean), n, meter)) {
      if (start.moved() && meter.needsLoading(items, clean)) {
        meter.unused = Probes.loadByComparing(items, clean);
      }
      Kernel.sort(items, start, clean, meter, Tasks.SEQUENTIAL);
    } else {
      T[] copy = items.clone(); // The items must stay as they are if the comparator throws.
      Arrays.sort(copy, clean);
      System.arraycopy(copy, 0, items, 0, n);
    }
  }

  /**
   * Whether a list is better sorted from its input order, which is likely to be the order of
   * memory. The test would cost a cheap comparator, or a costly one, more than it can save.
   */
  private static <T extends @Nullable Object> boolean isBetterUnaided(
      Elements<T> all, int n, CostMeter meter) {
    if (!Probes.opensInDisorder(all)) {
      return false;
    }
    meter.observeEarly(all.blocks[0], all.clean);
    return !meter.isCheap() && !meter.isCostly() && Probes.looksUseless(all, 0, n);
  }

  /** The comparator, but it does not ask again how each of the first items compares to the last. */
  private static <T extends @Nullable Object> Comparator<T> remembering(
      T[] first, int[] steps, Comparator<? super T> clean) {
    return (a, b) -> {
      for (int k = 0; k < steps.length; k++) {
        if (a == first[k + 1] && b == first[k]) {
          return steps[k];
        } else if (a == first[k] && b == first[k + 1]) {
          return -Integer.signum(steps[k]);
        }
      }
      return clean.compare(a, b);
    };
  }
}

package org.lasort.internal.core.fast;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.support.Items;

/**
 * The auto sorter under a clock that only comparisons move.
 *
 * @param nanosOfCall how long each comparison of a sort takes, by its number from 0
 * @param overlaps false if a call takes longer when its answer is not that of the call before
 * @param coldNanos what a call takes on top, if it is the first to read its first item
 */
public record SimulatedAuto(LongUnaryOperator nanosOfCall, boolean overlaps, long coldNanos)
    implements PositionalSorter {
  private static final int MISPREDICTION_NANOS = 12;

  /** Calls do not overlap. */
  public SimulatedAuto(LongUnaryOperator nanosOfCall) {
    this(nanosOfCall, false, 0);
  }

  /** Every comparison takes the same time, but for a branch on its answer. */
  public static SimulatedAuto at(long nanos) {
    return new SimulatedAuto(call -> nanos);
  }

  /** The same for calls that overlap. */
  public static SimulatedAuto overlapping(long nanos) {
    return new SimulatedAuto(call -> nanos, true, 0);
  }

  /** The same for calls that read memory which only a call brings into the cache. */
  public static SimulatedAuto readingFurther(long nanos, long coldNanos) {
    return new SimulatedAuto(call -> nanos, false, coldNanos);
  }

  private final class Clock {
    private final Set<Object> cached = Collections.newSetFromMap(new IdentityHashMap<>());
    private long now;
    private long calls;
    private boolean fell;

    AutoSort sorter() {
      return new AutoSort(() -> now);
    }

    <T> Comparator<T> movedBy(Comparator<T> clean) {
      if (clean == null) {
        return null;
      }
      return (a, b) -> {
        int answer = clean.compare(a, b);
        now += nanosOfCall.applyAsLong(calls++);
        now += overlaps || fell == answer < 0 ? 0 : MISPREDICTION_NANOS;
        fell = answer < 0;
        now += coldNanos > 0 && cached.add(a) ? coldNanos : 0;
        return answer;
      };
    }
  }

  @Override
  public int[] order(int[] predictedPositions, IndexComparator clean) {
    return Items.orderBySorting(this, predictedPositions, clean);
  }

  @Override
  public <T> void sort(T[] items, int[] predictedPositions, Comparator<? super T> clean) {
    Clock clock = new Clock();
    clock.sorter().sort(items, predictedPositions, clock.movedBy(clean));
  }

  @Override
  public <T> void sortByScore(
      T[] items, ToDoubleFunction<? super T> score, Comparator<? super T> clean) {
    Clock clock = new Clock();
    clock.sorter().sortByScore(items, score, clock.movedBy(clean));
  }
}

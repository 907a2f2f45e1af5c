package org.lasort.internal.core.fast;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.ground.Items;

/**
 * The auto sorter under a clock that only comparisons move.
 *
 * @param nanosOfCall how long each comparison of a sort takes, by its number from 0
 * @param overlaps whether a call takes twice as long if it must wait for the one before
 * @param coldNanos what a call takes on top, if it is the first to read its first item
 */
public record SimulatedAuto(LongUnaryOperator nanosOfCall, boolean overlaps, long coldNanos)
    implements PositionalSorter {
  /** The meter chains the calls that follow this many readings of the clock in a row. */
  private static final int READINGS_BEFORE_CHAIN = 6;

  /** Calls do not overlap. */
  public SimulatedAuto(LongUnaryOperator nanosOfCall) {
    this(nanosOfCall, false, 0);
  }

  /** Every comparison takes the same time. */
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
    private long callsAtReading;
    private int readings;

    AutoSort sorter() {
      return new AutoSort(this::read);
    }

    private long read() {
      readings = calls == callsAtReading ? readings + 1 : 1;
      callsAtReading = calls;
      return now;
    }

    <T> Comparator<T> movedBy(Comparator<T> clean) {
      if (clean == null) {
        return null;
      }
      return (a, b) -> {
        boolean waits = overlaps && readings == READINGS_BEFORE_CHAIN;
        now += nanosOfCall.applyAsLong(calls++) * (waits ? 2 : 1);
        now += coldNanos > 0 && cached.add(a) ? coldNanos : 0;
        return clean.compare(a, b);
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

package org.lasort.internal.core.fast;

import java.util.Comparator;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.core.ground.Items;

/**
 * The auto sorter under a clock that only comparisons move.
 *
 * @param nanosOfCall how long each comparison of a sort takes, by its number from 0
 */
public record SimulatedAuto(LongUnaryOperator nanosOfCall) implements PositionalSorter {
  /** Every comparison takes the same time. */
  public static SimulatedAuto at(long nanos) {
    return new SimulatedAuto(call -> nanos);
  }

  private final class Clock {
    private long now;
    private long calls;

    AutoSort sorter() {
      return new AutoSort(() -> now);
    }

    <T> Comparator<T> movedBy(Comparator<T> clean) {
      if (clean == null) {
        return null;
      }
      return (a, b) -> {
        now += nanosOfCall.applyAsLong(calls++);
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

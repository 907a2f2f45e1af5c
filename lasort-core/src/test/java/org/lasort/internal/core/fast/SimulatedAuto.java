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
 * @param nanosOfTurn how much longer it takes if its answer's sign differs from the last one's
 */
public record SimulatedAuto(LongUnaryOperator nanosOfCall, long nanosOfTurn)
    implements PositionalSorter {
  /** The comparator does not branch on its answer. */
  public SimulatedAuto(LongUnaryOperator nanosOfCall) {
    this(nanosOfCall, 0);
  }

  /** Every comparison takes the same time. */
  public static SimulatedAuto at(long nanos) {
    return new SimulatedAuto(call -> nanos);
  }

  private final class Clock {
    private long now;
    private long calls;
    private int lastSign;

    AutoSort sorter() {
      return new AutoSort(() -> now);
    }

    <T> Comparator<T> movedBy(Comparator<T> clean) {
      if (clean == null) {
        return null;
      }
      return (a, b) -> {
        now += nanosOfCall.applyAsLong(calls++);
        int answer = clean.compare(a, b);
        now += Integer.signum(answer) == lastSign ? 0 : nanosOfTurn;
        lastSign = Integer.signum(answer);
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

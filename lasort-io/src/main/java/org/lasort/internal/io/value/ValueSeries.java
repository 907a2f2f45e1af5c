package org.lasort.internal.io.value;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value for each item, held as a double without letting two different numbers become equal. Where
 * a double drops digits, as of a timestamp in nanoseconds, the dropped remainder is kept beside it
 * to break the tie.
 */
public final class ValueSeries {
  /** Two numbers with at most this many digits never round to the same normal double. */
  static final int EXACT_DIGITS = 15;

  private double[] values = new double[0];
  private @Nullable BigDecimal[] remainders = new BigDecimal[0];

  /** Remainders have few digits and so repeat; sharing them saves most of their memory. */
  private final Map<BigDecimal, BigDecimal> sharedRemainders = new HashMap<>();

  /** Sets an item's value; null means that it has none. */
  public void set(int item, @Nullable BigDecimal value) {
    if (item >= values.length) {
      int length = values.length;
      values = Arrays.copyOf(values, item + item / 2 + 1);
      Arrays.fill(values, length, values.length, Double.NaN);
      remainders = Arrays.copyOf(remainders, values.length);
    }
    if (value == null) {
      return;
    }
    double rounded = value.doubleValue() + 0.0; // Adding zero turns -0.0 into 0.0.
    values[item] = rounded;
    boolean mayRound =
        Math.abs(rounded) < Double.MIN_NORMAL
            || (value.precision() > EXACT_DIGITS
                && value.stripTrailingZeros().precision() > EXACT_DIGITS);
    if (mayRound && Double.isFinite(rounded)) {
      BigDecimal remainder = value.subtract(BigDecimal.valueOf(rounded));
      if (remainder.signum() != 0) {
        remainders[item] = sharedRemainders.computeIfAbsent(remainder, first -> first);
      }
    }
  }

  public boolean hasValue(int item) {
    return item < values.length && !Double.isNaN(values[item]);
  }

  /**
   * The values of some items, with NaN for none. They are in the same order as the exact numbers:
   * where different numbers round to one double, the greater ones are moved up to the next doubles.
   */
  public double[] toDoubles(int[] items) {
    double[] doubles =
        Arrays.stream(items)
            .mapToDouble(item -> hasValue(item) ? values[item] : Double.NaN)
            .toArray();
    if (sharedRemainders.isEmpty()) {
      return doubles;
    }
    Comparator<Integer> exactOrder =
        Comparator.<Integer>comparingDouble(at -> values[items[at]])
            .thenComparing(at -> remainder(items[at]));
    Integer[] sorted =
        IntStream.range(0, items.length)
            .filter(at -> hasValue(items[at]))
            .boxed()
            .toArray(Integer[]::new);
    Arrays.sort(sorted, exactOrder);
    for (int i = 1; i < sorted.length; i++) {
      double below = doubles[sorted[i - 1]];
      boolean tied = exactOrder.compare(sorted[i - 1], sorted[i]) == 0;
      doubles[sorted[i]] = tied ? below : Math.max(doubles[sorted[i]], Math.nextUp(below) + 0.0);
    }
    return doubles;
  }

  private BigDecimal remainder(int item) {
    BigDecimal remainder = remainders[item];
    return remainder == null ? BigDecimal.ZERO : remainder;
  }
}

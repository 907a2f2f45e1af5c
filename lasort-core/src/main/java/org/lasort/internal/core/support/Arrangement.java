package org.lasort.internal.core.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A copy of some items in predicted order, in {@linkplain Items#chunks chunks}.
 *
 * @param indices gives each item's index in the input, in the same order. That may take a second
 *     pass, as only equal items need them. It is asked at most once, and the array may be changed.
 * @param moved false if this is known to be the input order
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
public record Arrangement(@Nullable Object[][] chunks, Supplier<int[]> indices, boolean moved) {
  /** The items as they stand. */
  public static Arrangement asGiven(@Nullable Object[] items) {
    return new Arrangement(Items.chunks(items), () -> PredictedOrder.identity(items.length), false);
  }

  /** The items in the order that {@link PredictedOrder#of(int[])} gives. */
  public static Arrangement of(@Nullable Object[] items, int[] predictedPositions, Tasks tasks) {
    if (PredictedOrder.neverFalls(predictedPositions)) {
      return asGiven(items);
    }
    KeyRange range = KeyRange.of(predictedPositions, tasks);
    return range.suitsCounting(items.length)
        ? new Arrangement(
            new CountingSort(predictedPositions, range).chunks(items),
            () -> new CountingSort(predictedPositions, range).order(),
            true)
        : inOrder(items, RadixOrder.of(predictedPositions, range, tasks), tasks);
  }

  /** The items in the order that {@link PredictedOrder#ofScores} gives. */
  public static Arrangement byScore(@Nullable Object[] items, double[] scores, Tasks tasks) {
    return inOrder(items, PredictedOrder.ofScores(scores, tasks), tasks);
  }

  private static Arrangement inOrder(@Nullable Object[] items, int[] order, Tasks tasks) {
    return new Arrangement(Items.chunks(items, order, tasks), () -> order, true);
  }
}

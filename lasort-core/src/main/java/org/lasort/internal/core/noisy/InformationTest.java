package org.lasort.internal.core.noisy;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a judge's answers carry any information. The usual questions cannot show that,
 * since they are on close pairs, where even a good judge is like a coin. So it asks some easy ones,
 * with an item from each end of the order so far, and applies Wald's sequential probability ratio
 * test.
 */
final class InformationTest {
  /** How often a poor but useful judge answers an easy question as expected. A coin does half. */
  private static final double USEFUL_AGREEMENT = 0.8;

  /** Below this log-likelihood ratio it is a coin. Such a judge gets there once in 1,000 runs. */
  private static final double REJECT = -7;

  /** Above this ratio it is of use, and the test ends. A coin gets there once in 20 runs. */
  private static final double ACCEPT = 3;

  /** A useful judge picks the same side this often from the start once in 30,000 runs. */
  private static final int MAX_ONE_SIDED_ANSWERS = 16;

  /** The expected winner of each easy question that has not been answered. */
  private final Map<Long, Integer> expectedWinners = new HashMap<>();

  private int firstWins;
  private int decided;
  private double logRatio;

  /** Takes every answer. */
  void add(int first, int second, int sign) {
    Integer expected = expectedWinners.remove(AnswerLog.unorderedKey(first, second));
    if (sign != 0) {
      firstWins += sign < 0 ? 1 : 0;
      decided++;
      if (expected != null && isOpen()) {
        boolean agrees = expected == (sign < 0 ? first : second);
        logRatio += StrictMath.log(2 * (agrees ? USEFUL_AGREEMENT : 1 - USEFUL_AGREEMENT));
      }
    }
  }

  boolean hasFailed() {
    return logRatio < REJECT || (decided >= MAX_ONE_SIDED_ANSWERS && firstWins % decided == 0);
  }

  boolean isOpen() {
    return logRatio >= REJECT && logRatio < ACCEPT;
  }

  /** The new pair that is nearest to the two ends of an order, or null if none is far apart. */
  int @Nullable [] easyPair(int[] order, BiPredicate<Integer, Integer> isNew) {
    for (int inset = 0; inset < order.length / 2; inset++) {
      for (int top = 0; top <= inset; top++) {
        int bottom = order.length - 1 - (inset - top);
        if (isNew.test(order[top], order[bottom])) {
          expectedWinners.put(AnswerLog.unorderedKey(order[top], order[bottom]), order[top]);
          return new int[] {order[top], order[bottom]};
        }
      }
    }
    return null;
  }
}

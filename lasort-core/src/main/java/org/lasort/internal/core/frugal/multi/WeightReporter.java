package org.lasort.internal.core.frugal.multi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lasort.WeightObserver;

/** Calls the observer, if there is one, once for each item, even if items are placed in bulk. */
final class WeightReporter {
  private final @Nullable WeightObserver observer;
  private int reported;

  WeightReporter(@Nullable WeightObserver observer) {
    this.observer = observer;
  }

  /** Reports until {@code placed} items are reported. {@code shares} must return a new array. */
  void reportUpTo(int placed, Supplier<double[]> shares) {
    while (observer != null && reported < placed) {
      observer.placed(++reported, shares.get());
    }
  }
}

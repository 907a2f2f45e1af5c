package org.lasort.internal.core.frugal.multi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lasort.WeightObserver;

/** Tells an observer, if there is one, of each item once, though they may be placed in bulk. */
final class ShareReporter {
  private final @Nullable WeightObserver observer;
  private int told;

  ShareReporter(@Nullable WeightObserver observer) {
    this.observer = observer;
  }

  /** Notes that so many items are now placed. Each call of {@code shares} makes a new array. */
  void upTo(int placed, Supplier<double[]> shares) {
    while (observer != null && told < placed) {
      observer.placed(++told, shares.get());
    }
  }
}

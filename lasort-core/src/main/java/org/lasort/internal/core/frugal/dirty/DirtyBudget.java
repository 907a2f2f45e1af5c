package org.lasort.internal.core.frugal.dirty;

import org.lasort.IndexComparator;

/** A predictor, with the number of questions that it may still be asked. */
public final class DirtyBudget implements IndexComparator {
  /** The default budget per item, in binary searches. It leaves room to outvote errors. */
  private static final double SEARCHES_PER_ITEM = 4;

  private final IndexComparator dirty;
  private long remaining;

  /** The caller must make sure that no more than {@code questions} questions are asked. */
  public DirtyBudget(IndexComparator dirty, long questions) {
    this.dirty = dirty;
    remaining = questions;
  }

  /** The default budget for n items, which is 4 n log2 n. */
  public static long defaultFor(int n) {
    return (long) (SEARCHES_PER_ITEM * n * StrictMath.log(Math.max(1, n)) / StrictMath.log(2));
  }

  /** Returns -1, 0 or 1. */
  @Override
  public int compare(int first, int second) {
    assert remaining > 0;
    remaining--;
    return Integer.signum(dirty.compare(first, second));
  }

  public long remaining() {
    return remaining;
  }
}

package org.lasort.internal.core.frugal.dirty;

import org.lasort.IndexComparator;

/** A predictor, with the number of questions that it may still be asked. */
public final class DirtyBudget implements IndexComparator {
  /** The default budget, in binary searches: room to outvote errors, at a few times the work. */
  private static final double SEARCHES_PER_ITEM = 4;

  private final IndexComparator dirty;
  private long left;

  /** Its users see to it that no more than {@code questions} are asked. */
  public DirtyBudget(IndexComparator dirty, long questions) {
    this.dirty = dirty;
    left = questions;
  }

  /** The default for n items: 4 n log2 n. */
  public static long standard(int n) {
    return (long) (SEARCHES_PER_ITEM * n * StrictMath.log(Math.max(1, n)) / StrictMath.log(2));
  }

  /** The sign of the predictor's answer. */
  @Override
  public int compare(int first, int second) {
    assert left > 0;
    left--;
    return Integer.signum(dirty.compare(first, second));
  }

  /** How many more questions may be asked. */
  public long left() {
    return left;
  }
}

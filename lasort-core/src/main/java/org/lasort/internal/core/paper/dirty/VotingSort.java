package org.lasort.internal.core.paper.dirty;

import org.lasort.DirtySorter;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Arguments;

/**
 * Dirty-Clean Sort on the majority of 2k asks (section 2.3), for a predictor that answers afresh
 * each time. A chance e of a wrong answer falls to at most (4e(1 - e))^k, for O(k log n) dirty
 * comparisons per item.
 *
 * <p>Departure: a vote ends as soon as the remaining asks cannot change it.
 */
public final class VotingSort implements DirtySorter {
  private final DirtySorter sorter;
  private final long asks;

  /** A sorter that takes the majority of {@code 2k} asks. */
  public VotingSort(long seed, int k) {
    if (k < 1) {
      throw new IllegalArgumentException("k is " + k + ": a vote of 2k asks needs k >= 1");
    }
    sorter = new DirtyCleanSort(seed, /* galloping= */ true);
    asks = 2L * k;
  }

  @Override
  public int[] order(int n, IndexComparator dirty, IndexComparator clean) {
    Arguments.checkDirty(n, dirty, clean);
    return sorter.order(n, (i, j) -> vote(dirty, i, j), clean);
  }

  private int vote(IndexComparator dirty, int i, int j) {
    long lead = 0;
    for (long left = asks; left > 0 && left >= Math.abs(lead); left--) {
      lead += Integer.signum(dirty.compare(i, j));
    }
    return Long.signum(lead);
  }
}

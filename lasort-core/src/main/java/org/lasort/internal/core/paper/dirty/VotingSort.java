package org.lasort.internal.core.paper.dirty;

import org.lasort.DirtySorter;
import org.lasort.IndexComparator;
import org.lasort.internal.core.support.Arguments;

/**
 * Dirty-Clean Sort on the majority of 2k calls (section 2.3), for a predictor whose calls err
 * independently. A probability e of a wrong answer falls to at most (4e(1 - e))^k, for O(k log n)
 * dirty comparisons per item.
 *
 * <p>Departure: a vote ends as soon as the remaining calls cannot change its result.
 */
public final class VotingSort implements DirtySorter {
  private final DirtySorter sorter;
  private final long votes;

  public VotingSort(long seed, int k) {
    if (k < 1) {
      throw new IllegalArgumentException("k is " + k + ": a vote of 2k asks needs k >= 1");
    }
    sorter = new DirtyCleanSort(seed, /* galloping= */ true);
    votes = 2L * k;
  }

  @Override
  public int[] order(int n, IndexComparator dirty, IndexComparator clean) {
    Arguments.checkDirty(n, dirty, clean);
    return sorter.order(n, (i, j) -> vote(dirty, i, j), clean);
  }

  private int vote(IndexComparator dirty, int i, int j) {
    long margin = 0;
    for (long remaining = votes; remaining > 0 && remaining >= Math.abs(margin); remaining--) {
      margin += Integer.signum(dirty.compare(i, j));
    }
    return Long.signum(margin);
  }
}

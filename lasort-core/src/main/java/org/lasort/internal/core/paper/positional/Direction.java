package org.lasort.internal.core.paper.positional;

import org.lasort.IndexComparator;

/**
 * The end from which the items are taken. From the right, both the predicted and the clean order
 * are reversed, so code that is written for the left works for both.
 */
enum Direction {
  FROM_LEFT,
  FROM_RIGHT;

  /** Returns the comparator as seen from this end. */
  IndexComparator orient(int n, IndexComparator byRank) {
    return this == FROM_LEFT ? byRank : (i, j) -> byRank.compare(n - 1 - j, n - 1 - i);
  }

  /** Converts a list of predicted ranks to this end's view, or back again. */
  int[] orient(int n, int[] ranks) {
    if (this == FROM_LEFT) {
      return ranks;
    }
    int[] mirrored = new int[ranks.length];
    for (int k = 0; k < ranks.length; k++) {
      mirrored[k] = n - 1 - ranks[ranks.length - 1 - k];
    }
    return mirrored;
  }
}

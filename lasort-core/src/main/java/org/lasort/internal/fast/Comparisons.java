package org.lasort.internal.fast;

import org.lasort.IndexComparator;

/** The clean comparator of one sort, and what the sort must remember of its answers. */
final class Comparisons {
  private final IndexComparator clean;

  // Tasks only ever set this, and it is read after they have been joined.
  private boolean tied;

  Comparisons(IndexComparator clean) {
    this.clean = clean;
  }

  boolean less(int i, int j) {
    int answer = clean.compare(i, j);
    if (answer < 0) {
      return true;
    }
    if (answer == 0 && !tied) {
      tied = true;
    }
    return false;
  }

  /** Whether any two items were found equal. A sort cannot finish without meeting a tie. */
  boolean sawTie() {
    return tied;
  }
}

package org.lasort.internal.baselines;

import org.lasort.IndexComparator;

/** Counts comparisons, and fails on one of an item with itself. */
final class CountingComparator implements IndexComparator {
  private final IndexComparator answers;
  private long calls;

  CountingComparator(IndexComparator answers) {
    this.answers = answers;
  }

  @Override
  public int compare(int i, int j) {
    if (i == j) {
      throw new AssertionError("item " + i + " was compared with itself");
    }
    calls++;
    return answers.compare(i, j);
  }

  long calls() {
    return calls;
  }
}

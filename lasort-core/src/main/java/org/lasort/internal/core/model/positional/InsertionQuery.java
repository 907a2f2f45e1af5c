package org.lasort.internal.core.model.positional;

/**
 * What is known about an item before the search for its rank.
 *
 * @param keyCount the number of distinct keys in the list
 * @param low the lowest possible rank
 * @param high the highest possible rank
 * @param tied whether it has the same prediction as the previous item
 */
public record InsertionQuery(int keyCount, int low, int high, boolean tied) {
  /** The number of values of {@link #category}. */
  static final int CATEGORIES = 4;

  /** Items of different categories tend to land differently, so each has its own statistics. */
  int category() {
    boolean knownAbovePrevious = low > 0;
    boolean knownBelowPrevious = high < keyCount;
    return knownAbovePrevious ? 3 : knownBelowPrevious ? 2 : tied ? 1 : 0;
  }

  int ranks() {
    return high - low + 1;
  }
}

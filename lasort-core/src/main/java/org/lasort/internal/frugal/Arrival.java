package org.lasort.internal.frugal;

/** What is known of the item in hand before its search. One object serves all the items in turn. */
final class Arrival {
  /** The number of values of {@link #situation}. */
  static final int SITUATIONS = 4;

  /** Its place in the predicted order. */
  int turn;

  /** The number of distinct keys in the list. */
  int keys;

  /** The least rank that the item can have. */
  int low;

  /** The greatest rank that the item can have. */
  int high;

  /** How many items before this one had the same prediction. */
  int tiedBefore;

  /**
   * Tells apart arrivals that tend to land differently: known to be above or below the last item,
   * tied with it in prediction, or none of these.
   */
  int situation() {
    return low > 0 ? 3 : high < keys ? 2 : Math.min(tiedBefore, 1);
  }
}

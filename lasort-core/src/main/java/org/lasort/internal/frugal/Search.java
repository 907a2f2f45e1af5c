package org.lasort.internal.frugal;

/**
 * The search for one item's rank: the number of distinct keys in the list that are less than it. It
 * keeps the range of ranks that the answers so far allow and asks only inside it, so no answer
 * could have been inferred. An equal answer ends it. One object serves all the items in turn.
 */
final class Search {
  /** The share of equal answers is a mean over about this many searches. */
  private static final int EQUAL_MEMORY = 16;

  private final RankedList keys;
  private final Budget budget;
  private int item;
  private int low;
  private int high;
  private int asked;
  private boolean equal;
  private final RunningMean equalShare = new RunningMean(0, 4, EQUAL_MEMORY);

  Search(RankedList keys, Budget budget) {
    this.keys = keys;
    this.budget = budget;
  }

  /** Starts on an item whose rank is known to lie in {@code low..high}. */
  void start(int item, int low, int high) {
    this.item = item;
    this.low = low;
    this.high = high;
    asked = 0;
    equal = false;
  }

  int asked() {
    return asked;
  }

  int low() {
    return low;
  }

  int high() {
    return high;
  }

  /** Whether the item was found equal to the key at its rank. */
  boolean foundEqual() {
    return equal;
  }

  /** The share of recent items that fell in a gap between keys and not on a key; never 0. */
  double gapShare() {
    return 1 - 0.99 * equalShare.get();
  }

  /** Whether the rank is still open, and a question other than bisection may be asked. */
  boolean mayBet() {
    return low < high && budget.allowsBet();
  }

  /** Compares the item with the key of a rank in {@code low..high-1}: is the item greater? */
  boolean isAbove(int rank) {
    int sign = budget.ask(item, keys.get(rank));
    asked++;
    if (sign > 0) {
      low = rank + 1;
      return true;
    }
    high = rank;
    if (sign == 0) {
      low = rank;
      equal = true;
    }
    return false;
  }

  /** Bisects what is left, and returns the rank. */
  int finish() {
    while (low < high) {
      isAbove((low + high) >>> 1);
    }
    equalShare.add(equal ? 1 : 0);
    return low;
  }
}

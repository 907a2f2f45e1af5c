package org.lasort.internal.frugal;

/**
 * The search for one item's rank: the number of distinct keys in the list that are less than it. It
 * keeps the range of ranks that the answers so far allow and asks only inside it, so no answer
 * could have been inferred. An equal answer ends it. One object serves all the items in turn.
 */
final class Search {
  /** The share of equal answers is a mean over about this many searches. */
  private static final double EQUAL_MEMORY = 16;

  private final RankedList keys;
  private final Budget budget;
  private int item;
  private int low;
  private int high;
  private boolean equal;
  private double equalShare;

  Search(RankedList keys, Budget budget) {
    this.keys = keys;
    this.budget = budget;
  }

  /** Starts on an item whose rank is known to lie in {@code low..high}. */
  void start(int item, int low, int high) {
    this.item = item;
    this.low = low;
    this.high = high;
    equal = false;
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

  /** Whether the rank is still open, and a question other than bisection may be asked. */
  boolean mayBet() {
    return low < high && budget.allowsBet();
  }

  /** Compares the item with the key of a rank in {@code low..high-1}, and returns the sign. */
  int probe(int rank) {
    int sign = budget.ask(item, keys.get(rank));
    equal = sign == 0;
    low = sign < 0 ? low : rank + sign;
    high = sign > 0 ? high : rank;
    return sign;
  }

  /**
   * Asks at the median of the probability that is left, for as long as the histogram tells the open
   * ranks apart.
   *
   * <p>Rank r is the interval from r to r + 1 on a line. Its first part stands for the gap below
   * key r, and its last, as long as the share of equal answers, for the key itself.
   */
  void follow(Ruler ruler, OffsetHistogram histogram) {
    double gap = 1 - equalShare;
    double from = ruler.mark(low);
    double to = ruler.mark(high + gap);
    double below = histogram.massBelow(from);
    double upTo = histogram.massBelow(to);
    while (mayBet() && to > (int) from + 1) {
      double median = ruler.rank(histogram.quantile((below + upTo) / 2));
      int rank = Math.max(low, Math.min(high - 1, (int) (median - gap / 2)));
      if (probe(rank) > 0) {
        from = ruler.mark(low);
        below = histogram.massBelow(from);
      } else {
        to = ruler.mark(high + gap);
        upTo = histogram.massBelow(to);
      }
    }
  }

  /** Bisects what is left, and returns the rank. */
  int finish() {
    while (low < high) {
      probe((low + high) >>> 1);
    }
    // Rounding towards a tiny share, not to zero, keeps slow subnormal numbers away.
    equalShare += ((equal ? 0.99 : 1e-9) - equalShare) / EQUAL_MEMORY;
    return low;
  }
}

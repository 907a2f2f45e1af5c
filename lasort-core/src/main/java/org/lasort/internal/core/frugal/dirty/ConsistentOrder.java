package org.lasort.internal.core.frugal.dirty;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.lasort.internal.core.support.Bits;
import org.lasort.internal.core.support.RankedList;
import org.lasort.internal.core.support.Seeds;

/**
 * Recovers the order of a predictor that just compares scores. That order is all that such a
 * predictor knows. The items are inserted in random order by dirty answers alone, and each is
 * checked against a few random others. A predictor with cycles soon contradicts itself, at little
 * cost.
 *
 * <p>Items on which the predictor abstains share a score, if they agree on all other items. An item
 * on which it always abstains has no score.
 */
final class ConsistentOrder {
  /** The number of extra questions that test each insertion for a contradiction. */
  private static final int CHECKS = 2;

  private static final int NO_SCORE = -1;

  private final DirtyBudget dirty;
  private final Random random;

  /** One item for each distinct score. */
  private final RankedList keys;

  /** For each item, the key that has its score. */
  private final int[] keyOf;

  private ConsistentOrder(int n, DirtyBudget dirty, Random random) {
    this.dirty = dirty;
    this.random = random;
    keys = new RankedList(n, /* tagged= */ false);
    keyOf = new int[n];
    Arrays.fill(keyOf, NO_SCORE);
  }

  /**
   * Returns each item's score or NaN. Returns empty if the predictor contradicts itself, always
   * abstains, or has too small a budget.
   */
  static Optional<double[]> scores(int n, DirtyBudget dirty, Random random) {
    if (n < 2 || dirty.remaining() < (long) n * Bits.length(n)) {
      return Optional.empty();
    }
    ConsistentOrder order = new ConsistentOrder(n, dirty, random);
    return order.insertAll(Seeds.shuffled(n, random))
        ? Optional.of(order.scores())
        : Optional.empty();
  }

  private boolean insertAll(int[] items) {
    if (!insertFirstTwo(items)) {
      return false;
    }
    for (int item : items) {
      boolean affordable = dirty.remaining() > Bits.length(keys.size()) + CHECKS;
      if (keyOf[item] != item && !(affordable && insert(item))) {
        return false;
      }
    }
    return true;
  }

  /** Starts the list with two items that the predictor distinguishes, so that both have a score. */
  private boolean insertFirstTwo(int[] items) {
    for (int at = 1; at < items.length; at++) {
      int sign = dirty.compare(items[at], items[at - 1]);
      if (sign != 0) {
        addKey(0, items[at - 1]);
        addKey(sign > 0 ? 1 : 0, items[at]);
        return true;
      }
    }
    return false;
  }

  private void addKey(int rank, int item) {
    keys.insert(rank, item);
    keyOf[item] = item;
  }

  /** Inserts an item, and returns whether the answers about it are consistent. */
  private boolean insert(int item) {
    long before = dirty.remaining();
    int found = keys.search(item, 0, keys.size(), dirty);
    boolean onlyAbstained = found >= 0 && dirty.remaining() == before - 1;
    int rank = found < 0 ? ~found : found;
    int abstentions = 0;
    for (int check = 0; check < CHECKS; check++) {
      int other = random.nextInt(keys.size() - (found < 0 ? 0 : 1));
      other += found >= 0 && other >= rank ? 1 : 0;
      // The search showed the item first; a predictor that favours the first must not pass.
      int sign = -dirty.compare(keys.get(other), item);
      if (sign == 0 && onlyAbstained) {
        abstentions++;
      } else if (sign != (other < rank ? 1 : -1)) {
        return false;
      }
    }
    if (found < 0) {
      addKey(rank, item);
    } else if (abstentions == 0) {
      keyOf[item] = keys.get(rank);
    }
    return abstentions == 0 || abstentions == CHECKS;
  }

  private double[] scores() {
    double[] scores = new double[keyOf.length];
    int[] sorted = keys.toArray();
    for (int rank = 0; rank < sorted.length; rank++) {
      scores[sorted[rank]] = rank;
    }
    Arrays.setAll(scores, item -> keyOf[item] == NO_SCORE ? Double.NaN : scores[keyOf[item]]);
    return scores;
  }
}

package org.lasort.internal.core.noisy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the pairs whose answers are expected to remove the most doubt about the wanted places. It
 * takes the item with the most to gain, and finds its best partner among those with similar values.
 * Each choice lowers the two items' variances as its answer would, so that a round spreads out.
 */
final class PairChooser {
  /** A factor on what an answer on a pair would teach; 0 if it cannot be asked. */
  interface Worth {
    double of(int one, int other);
  }

  /** An item is tried with this many partners on each side, spread over the places it may have. */
  private static final int PARTNERS = 16;

  /** Those partners reach this many standard deviations of an answer to each side. */
  private static final double REACH = 2;

  /** The ends of a long list are in few wrong pairs, but people look at them most. */
  private static final double MIN_CROWDING = 0.1;

  /** For a top k, the order within it counts this much beside which items are in it. */
  private static final double INNER_ORDER_WEIGHT = 0.1;

  /** Keeps an item that is far from the wanted places eligible, once nothing else is left. */
  private static final double MIN_IMPORTANCE = 1e-12;

  /** The value that ends the top k is found by bisection, within this range and in these steps. */
  private static final double VALUE_RANGE = 8;

  private static final int BISECTION_STEPS = 16;

  /**
   * An item in the queue. The entry is out of date if the item's variance has changed since.
   *
   * @param gain what its best question would gain: at first with an ideal partner, and once the
   *     item has been tried, with its real one
   */
  private record Entry(int item, double gain, double variance, boolean isTried) {}

  private final JudgeModel judge;
  private final Worth worth;
  private final double[] means;
  private final double[] variances;

  /** For each item, how fast the expected error in the wanted places falls with its variance. */
  private final double[] importance;

  private final int[] order;
  private final int[] placeOf;
  private final PriorityQueue<Entry> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Entry::gain).reversed().thenComparingInt(Entry::item));

  PairChooser(Beliefs beliefs, int k, Worth worth) {
    int n = beliefs.size();
    judge = beliefs.judge();
    this.worth = worth;
    means = new double[n];
    variances = new double[n];
    Arrays.setAll(means, beliefs::mean);
    Arrays.setAll(variances, beliefs::variance);
    order = beliefs.order();
    placeOf = new int[n];
    importance = new double[n];
    double boundary = k < n ? boundary(beliefs, k) : 0;
    for (int place = 0; place < n; place++) {
      int item = order[place];
      placeOf[item] = place;
      double deviation = Math.sqrt(variances[item]);
      // The pairs that an item has in the wrong order grow with its deviation and its neighbours.
      double crowding = Normal.density(means[item] / Math.sqrt(1 + variances[item]));
      double inside = (boundary - means[item]) / deviation;
      double loss =
          k == n
              ? Math.max(MIN_CROWDING, crowding)
              : Normal.density(inside)
                  + INNER_ORDER_WEIGHT * Normal.cdf(inside) * crowding * deviation * n / k;
      importance[item] = (loss + MIN_IMPORTANCE) / deviation;
      enqueue(item);
    }
  }

  /** The value below which k items are expected. */
  private static double boundary(Beliefs beliefs, int k) {
    double low = -VALUE_RANGE;
    double high = VALUE_RANGE;
    for (int step = 0; step < BISECTION_STEPS; step++) {
      double middle = (low + high) / 2;
      if (beliefs.itemsBelow(middle) < k) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The items by their means. */
  int[] order() {
    return order;
  }

  private void enqueue(int item) {
    queue.add(new Entry(item, gain(item, item), variances[item], false));
  }

  /** By how much an answer on two items is expected to lower the error. */
  private double gain(int one, int other) {
    return information(one, other)
        * (importance[one] * variances[one] * variances[one]
            + importance[other] * variances[other] * variances[other]);
  }

  /** Returns the next pair, or null if it has none left. */
  int @Nullable [] next() {
    while (!queue.isEmpty()) {
      Entry entry = queue.remove();
      int partner = entry.variance() == variances[entry.item()] ? bestPartner(entry.item()) : -1;
      if (partner >= 0 && !entry.isTried()) {
        double gain = gain(entry.item(), partner) * worth.of(entry.item(), partner);
        queue.add(new Entry(entry.item(), gain, entry.variance(), true));
      } else if (partner >= 0) {
        expectAnswer(entry.item(), partner);
        return new int[] {entry.item(), partner};
      }
    }
    return null;
  }

  /**
   * Looks near an item, and further out only if no pair there can be asked. Returns -1 for none.
   */
  private int bestPartner(int item) {
    int n = order.length;
    double reach =
        REACH
            * n
            * Normal.density(means[item])
            * Math.sqrt(2 * variances[item] + judge.noise() * judge.noise());
    int stride = Math.max(1, (int) (reach / PARTNERS));
    int best = -1;
    double bestGain = 0;
    // Each further scan has a stride of 1, so that every partner is tried in the end.
    for (int from = 0; best < 0 && from < n; from += stride == 1 ? PARTNERS : 0, stride = 1) {
      for (int step = 0; step < 2 * PARTNERS; step++) {
        int distance = from + 1 + step / 2 * stride;
        int place = placeOf[item] + (step % 2 == 0 ? distance : -distance);
        if (place >= 0 && place < n) {
          int other = order[place];
          double gain = gain(item, other);
          gain *= gain > bestGain ? worth.of(item, other) : 0;
          if (gain > bestGain) {
            bestGain = gain;
            best = other;
          }
        }
      }
    }
    return best;
  }

  /** Lowers two items' variances by as much as an answer on them is expected to. */
  void expectAnswer(int one, int other) {
    double information = information(one, other);
    for (int item : new int[] {one, other}) {
      variances[item] *= 1 - variances[item] * information;
      enqueue(item);
    }
  }

  /** The Fisher information of an answer about the difference of the two values. */
  private double information(int one, int other) {
    double total = variances[one] + variances[other] + judge.noise() * judge.noise();
    double t = (means[one] - means[other]) / Math.sqrt(total);
    double chance = judge.chanceOfFirst(t);
    double slope = judge.slope(t);
    return slope * slope / (chance * (1 - chance) * total);
  }
}

package org.lasort.internal.frugal;

import java.util.Arrays;

/**
 * Expects an item near one of the places where the list is growing: the heads of interleaved runs.
 *
 * <p>A head appears where an item lands beside a recent one, moves with each item that lands near
 * it, and fades when none does. The ranks nearest to a head are its territory. A search first picks
 * a territory by the weights of the heads, and then an offset from the head.
 */
final class Streams extends OffsetExpert {
  /** A landing takes time in proportion to the heads, so there is a limit. */
  private static final int MOST_HEADS = 256;

  /** A landing this near a head always joins it, and further off if the streams are noisy. */
  private static final int NEAR = 6;

  /** But a head reaches over no more than one key in this many, or it would swallow the others. */
  private static final int WIDEST = 64;

  /** A key is recent if it is among this share of the newest: chance neighbours are then rare. */
  private static final int RECENT_SHARE = 32;

  /** Weights are halved after this many landings for each head, up to the second number. */
  private static final int HALF_LIFE = 8;

  private static final int SLOWEST_FADING = 16;

  /** The weight of one landing. A new head gets half, and a head with less than half is dropped. */
  private static final int HIT = 16;

  private final Spread spread = new Spread();
  private final RankedList keys;
  private final int[] turnOfKey;

  /** The rank of each stream's newest key, rising. */
  private final int[] heads = new int[MOST_HEADS];

  private final int[] weights = new int[MOST_HEADS];
  private int count = 1;
  private int totalWeight;
  private int sinceFading;

  Streams(RankedList keys, int items) {
    super(Prior.AROUND, 1);
    this.keys = keys;
    turnOfKey = new int[items];
    weights[0] = HIT;
    totalWeight = HIT;
  }

  @Override
  public void expect(Arrival arrival) {
    // The landmark is not known until a territory has been picked.
  }

  @Override
  public void guide(Arrival arrival, Search search) {
    int first = owner(search.low());
    int last = owner(search.high());
    int weight = weight(first, last);
    while (first < last && search.mayBet()) {
      int split = first;
      int lower = weights[first];
      while (split + 1 < last && 2 * lower + weights[split + 1] < weight) {
        lower += weights[++split];
      }
      if (search.isAbove(territoryEnd(split))) {
        first = split + 1;
        weight -= lower;
      } else {
        last = split;
        weight = lower;
      }
    }
    aimAt(arrival, first);
    super.guide(arrival, search);
  }

  @Override
  public double probability(Arrival arrival, int rank) {
    int head = owner(rank);
    int low = head == 0 ? arrival.low : Math.max(arrival.low, territoryEnd(head - 1) + 1);
    int high = head == count - 1 ? arrival.high : Math.min(arrival.high, territoryEnd(head));
    aimAt(arrival, head);
    return probabilityWithin(low, high, rank) * weights[head] / totalWeight;
  }

  @Override
  public void learn(Arrival arrival, int rank) {
    aimAt(arrival, owner(rank));
    super.learn(arrival, rank);
  }

  @Override
  public void track(Arrival arrival, int rank, boolean newKey) {
    int turn = arrival.turn;
    int head = owner(rank);
    int above = heads[head] < rank ? head + 1 : head;
    boolean joins =
        Math.abs(rank - heads[head]) - NEAR
            <= Math.min(spread.reach(), arrival.keys / (double) WIDEST);
    if (joins) {
      spread.add(heads[head] + 1, rank);
    }
    if (newKey) {
      turnOfKey[keys.get(rank)] = turn;
      for (int later = above; later < count; later++) {
        heads[later]++;
      }
    }
    if (joins) {
      heads[head] = rank;
      weights[head] += HIT;
      totalWeight += HIT;
    } else if (count < MOST_HEADS && (isRecent(rank - 1, turn) || isRecent(rank + 1, turn))) {
      System.arraycopy(heads, above, heads, above + 1, count - above);
      System.arraycopy(weights, above, weights, above + 1, count - above);
      heads[above] = rank;
      weights[above] = HIT / 2;
      totalWeight += HIT / 2;
      count++;
    }
    if (++sinceFading >= HALF_LIFE * Math.min(count, SLOWEST_FADING)) {
      fade();
    }
  }

  private void aimAt(Arrival arrival, int head) {
    aim(arrival, heads[head] + 1, spread.mean(), 0);
  }

  private boolean isRecent(int rank, int turn) {
    return rank >= 0
        && rank < keys.size()
        && turn - turnOfKey[keys.get(rank)] <= Math.min(MOST_HEADS, keys.size() / RECENT_SHARE);
  }

  private void fade() {
    int kept = 0;
    totalWeight = 0;
    for (int head = 0; head < count; head++) {
      boolean lastChance = kept == 0 && head == count - 1;
      if (weights[head] >= HIT / 2 || lastChance) {
        heads[kept] = heads[head];
        weights[kept] = (weights[head] + 1) / 2;
        totalWeight += weights[kept++];
      }
    }
    count = kept;
    sinceFading = 0;
  }

  /** The head in whose territory a rank lies. */
  private int owner(int rank) {
    int found = Arrays.binarySearch(heads, 0, count, rank);
    int below = Math.max(0, found >= 0 ? found : -found - 2);
    return below < count - 1 && rank > territoryEnd(below) ? below + 1 : below;
  }

  /** The last rank in the territory of any head but the last. */
  private int territoryEnd(int head) {
    return (heads[head] + heads[head + 1]) >>> 1;
  }

  private int weight(int first, int last) {
    int sum = 0;
    for (int head = first; head <= last; head++) {
      sum += weights[head];
    }
    return sum;
  }
}

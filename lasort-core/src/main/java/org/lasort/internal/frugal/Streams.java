package org.lasort.internal.frugal;

import java.util.Arrays;

/**
 * Expects an item near one of the places where the list is growing: the heads of interleaved runs,
 * or the one true frontier among wild predictions.
 *
 * <p>A head appears where an item lands beside a recent one, moves with each item that lands near
 * it, and fades when none does. The ranks nearest to a head are its territory. A search first picks
 * a territory by the weights of the heads, and then an offset from the head.
 */
final class Streams implements Expert {
  private static final int MOST_HEADS = 256;

  /** An item within this many ranks of a head belongs to its stream. */
  private static final int NEAR = 12;

  /** A key is recent if it is among this share of the newest: chance neighbours are then rare. */
  private static final int RECENT_SHARE = 32;

  /** Weights are halved after this many landings for each head. */
  private static final int HALF_LIFE = 16;

  private static final int HIT = 16;

  private final RankedList keys;
  private final int[] turnOfKey;
  private final Offsets offsets = new Offsets(Shape.FALLING, Arrival.SITUATIONS);

  /** The rank of each stream's newest key, rising. */
  private final int[] heads = new int[MOST_HEADS];

  private final int[] weights = new int[MOST_HEADS];
  private int count = 1;
  private int totalWeight;
  private int turn;
  private int sinceFading;

  Streams(RankedList keys, int items) {
    this.keys = keys;
    turnOfKey = new int[items];
    weights[0] = HIT;
    totalWeight = HIT;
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
      if (search.probe(territoryEnd(split)) > 0) {
        first = split + 1;
        weight -= lower;
      } else {
        last = split;
        weight = lower;
      }
    }
    offsets.aim(heads[first] + 1, 1, arrival.situation());
    offsets.guide(search);
  }

  @Override
  public double learn(Arrival arrival, int rank) {
    int head = owner(rank);
    int low = head == 0 ? arrival.low : Math.max(arrival.low, territoryEnd(head - 1) + 1);
    int high = head == count - 1 ? arrival.high : Math.min(arrival.high, territoryEnd(head));
    offsets.aim(heads[head] + 1, 1, arrival.situation());
    return offsets.learn(low, high, rank) * weights[head] / totalWeight;
  }

  @Override
  public void track(int rank, boolean newKey) {
    turn++;
    int head = owner(rank);
    int above = heads[head] < rank ? head + 1 : head;
    boolean joins = Math.abs(rank - heads[head]) <= NEAR;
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
    } else if (count < MOST_HEADS && (isRecent(rank - 1) || isRecent(rank + 1))) {
      System.arraycopy(heads, above, heads, above + 1, count - above);
      System.arraycopy(weights, above, weights, above + 1, count - above);
      heads[above] = rank;
      weights[above] = HIT / 2;
      totalWeight += HIT / 2;
      count++;
    }
    if (++sinceFading >= HALF_LIFE * Math.min(count, 16)) {
      fade();
    }
  }

  private boolean isRecent(int rank) {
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

package org.lasort.internal.core.model.dirty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * Describes a predictor's errors from its answers on all pairs of a sample, without the true order.
 * A local search finds an order that fits the answers well, and an <em>upset</em> is an answer that
 * contradicts this order.
 */
public final class UpsetStatistics {
  /** Each pass of the local search moves every item to its best place. More passes gain little. */
  private static final int PASSES = 4;

  /** Two items, identified by their indices in the sample. */
  public record Pair(int first, int second) {}

  private record Tally(int upsets, int answers) {
    double rate() {
      return upsets / (double) Math.max(1, answers);
    }
  }

  private final int[][] signs;
  private final int[] order;
  private final Tally near;
  private final Tally far;

  /** {@code signs[i][j]} is the sign of the predictor's answer on items i and j. */
  public UpsetStatistics(int[][] signs) {
    this.signs = signs;
    int m = signs.length;
    order =
        PredictedOrder.of(Arrays.stream(signs).mapToInt(row -> Arrays.stream(row).sum()).toArray());
    for (int step = 0; step < PASSES * m; step++) {
      moveToBestPlace(step % m);
    }
    // Neighbours are left out: the order can always be made to fit them.
    near = tally(2, m / 4);
    far = tally(m / 2, m);
  }

  private void moveToBestPlace(int from) {
    int item = order[from];
    int best = from;
    int bestGain = 0;
    for (int step = -1; step <= 1; step += 2) {
      int gain = 0;
      for (int to = from + step; to >= 0 && to < order.length; to += step) {
        gain += step * signs[item][order[to]];
        if (gain > bestGain) {
          bestGain = gain;
          best = to;
        }
      }
    }
    if (best > from) {
      System.arraycopy(order, from + 1, order, from, best - from);
    } else {
      System.arraycopy(order, best, order, best + 1, from - best);
    }
    order[best] = item;
  }

  private Tally tally(int minDistance, int maxDistance) {
    int upsets = 0;
    int answers = 0;
    for (int low = 0; low < order.length; low++) {
      for (int high = low + minDistance;
          high < Math.min(order.length, low + maxDistance + 1);
          high++) {
        int sign = signs[order[low]][order[high]];
        answers += sign * sign;
        upsets += Math.max(0, sign);
      }
    }
    return new Tally(upsets, answers);
  }

  /** The rate of upsets among items that are at most a quarter of the order apart. */
  public double nearRate() {
    return near.rate();
  }

  /** The rate of upsets among items that are at least half of the order apart. */
  public double farRate() {
    return far.rate();
  }

  /** The number of standard errors by which the near rate exceeds the far rate. */
  public double nearExcessZScore() {
    double pooled = (near.upsets + far.upsets + 0.5) / (near.answers + far.answers + 1);
    double variance = pooled * (1 - pooled) * (1 / (near.answers + 1.0) + 1 / (far.answers + 1.0));
    return (near.rate() - far.rate()) / Math.sqrt(variance);
  }

  /** The variance-to-mean ratio of the upsets per item. It exceeds 1 if a few items cause most. */
  public double dispersion() {
    int[] counts = new int[order.length];
    List<Pair> pairs = pairs();
    for (Pair pair : pairs) {
      counts[pair.first]++;
      counts[pair.second]++;
    }
    double mean = 2.0 * pairs.size() / order.length;
    double squares = 0;
    for (int count : counts) {
      squares += (count - mean) * (count - mean);
    }
    return squares / (2 * pairs.size() + 1);
  }

  /** The upsets, in descending order of distance. */
  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int distance = order.length - 1; distance > 0; distance--) {
      for (int low = 0; low + distance < order.length; low++) {
        if (signs[order[low]][order[low + distance]] > 0) {
          pairs.add(new Pair(order[low], order[low + distance]));
        }
      }
    }
    return pairs;
  }
}

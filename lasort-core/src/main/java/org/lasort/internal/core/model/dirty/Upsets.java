package org.lasort.internal.core.model.dirty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lasort.internal.core.support.PredictedOrder;

/**
 * How a predictor errs, as far as its answers on all pairs of a few items show it without the
 * truth. The items are put in an order that fits the answers, and an <em>upset</em> is an answer
 * against that order.
 */
public final class Upsets {
  /** Each pass moves every item to its best place; more find little. */
  private static final int PASSES = 4;

  /** Two items, by their numbers in the sample. */
  public record Pair(int first, int second) {}

  /** So many upsets among so many answers. */
  private record Tally(int upsets, int answers) {
    double rate() {
      return upsets / (double) Math.max(1, answers);
    }
  }

  private final int[][] signs;
  private final int[] order;
  private final Tally near;
  private final Tally far;

  /** From the sign of the answer on each ordered pair. */
  public Upsets(int[][] signs) {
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
    int most = 0;
    for (int step = -1; step <= 1; step += 2) {
      int gain = 0;
      for (int to = from + step; to >= 0 && to < order.length; to += step) {
        gain += step * signs[item][order[to]];
        if (gain > most) {
          most = gain;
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

  private Tally tally(int leastDistance, int mostDistance) {
    int upsets = 0;
    int answers = 0;
    for (int low = 0; low < order.length; low++) {
      for (int high = low + leastDistance;
          high < Math.min(order.length, low + mostDistance + 1);
          high++) {
        int sign = signs[order[low]][order[high]];
        answers += sign * sign;
        upsets += Math.max(0, sign);
      }
    }
    return new Tally(upsets, answers);
  }

  /** The share of upsets among items up to a quarter of the order apart. */
  public double nearRate() {
    return near.rate();
  }

  /** Their share among items half of it apart or more. */
  public double farRate() {
    return far.rate();
  }

  /** By how many standard errors the first share exceeds the second. */
  public double nearExcess() {
    double pooled = (near.upsets + far.upsets + 0.5) / (near.answers + far.answers + 1);
    double variance = pooled * (1 - pooled) * (1 / (near.answers + 1.0) + 1 / (far.answers + 1.0));
    return (near.rate() - far.rate()) / Math.sqrt(variance);
  }

  /** The variance of the items' upsets over their mean: above 1 if some items cause them. */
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

  /** The upsets, those of the farthest items first. */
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

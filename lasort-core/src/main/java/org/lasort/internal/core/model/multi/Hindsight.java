package org.lasort.internal.core.model.multi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Judges combinations by some items whose true order is known. An item's <em>loss</em> is the
 * logarithm of how far a combination displaces it among them, which is about what it would have
 * cost. The items were chosen by their predictions alone, so the best combination for them is the
 * best for others like them.
 */
public final class Hindsight {
  /** It takes at most so many items. */
  public static final int MOST_ITEMS = 1024;

  /** A change must gain so many standard errors, since it is the best of many. */
  private static final double LEAST_EVIDENCE = 1.75;

  /** Only the weights of so many of the best columns, and as many of the worst, are varied. */
  private static final int MOST_VARIED = 6;

  /** A median takes time that grows with the square of the columns. */
  private static final int MOST_FOR_MEDIAN = 16;

  private static final int MOST_STEPS = 3;
  private static final double STEP = 3;

  private static final double[] LOSSES =
      IntStream.range(0, MOST_ITEMS)
          .mapToDouble(distance -> StrictMath.log(distance + 1.0))
          .toArray();

  /** A combination with each item's loss. */
  private static final class Trial {
    final Combination combination;
    final double[] losses;
    final double total;

    Trial(Combination combination, double[] losses) {
      this.combination = combination;
      this.losses = losses;
      double sum = 0;
      for (double loss : losses) {
        sum += loss;
      }
      total = sum;
    }
  }

  private final CommonScale columns;
  private final int[] items;
  private final int[] ranks;

  /** From some items and their true ranks, which may be equal. */
  public Hindsight(CommonScale columns, int[] items, int[] ranks) {
    this.columns = columns;
    int[] order = PredictedOrder.of(items); // The order in which ties would arrive.
    this.items = Arrays.stream(order).map(at -> items[at]).toArray();
    this.ranks = Arrays.stream(order).map(at -> ranks[at]).toArray();
  }

  /** A combination that is clearly better than the present one, or else that one. */
  public Combination improve(Combination present) {
    int count = columns.count();
    List<Trial> singles =
        IntStream.range(0, count)
            .mapToObj(column -> trial(Combination.only(column, count)))
            .toList();
    List<Integer> byLoss =
        Arrays.stream(
                PredictedOrder.ofScores(
                    singles.stream().mapToDouble(trial -> trial.total).toArray(), Tasks.SEQUENTIAL))
            .boxed()
            .toList();
    Trial before = trial(present);
    Trial best = clearlyBetter(singles.get(byLoss.get(0)), before);
    for (int step = 0; step < MOST_STEPS; step++) {
      Trial next =
          neighbours(best.combination, byLoss).stream()
              .map(this::trial)
              .reduce(best, (one, other) -> other.total < one.total ? other : one);
      if (!isClearlyBetter(next, best)) {
        break;
      }
      best = next;
    }
    return best.combination;
  }

  private static Trial clearlyBetter(Trial trial, Trial other) {
    return isClearlyBetter(trial, other) ? trial : other;
  }

  private static boolean isClearlyBetter(Trial trial, Trial other) {
    double squares = 1; // So that a few items that move by one place prove nothing.
    for (int at = 0; at < trial.losses.length; at++) {
      double gain = other.losses[at] - trial.losses[at];
      squares += gain * gain;
    }
    return other.total - trial.total > LEAST_EVIDENCE * Math.sqrt(squares);
  }

  private static List<Combination> neighbours(Combination from, List<Integer> byLoss) {
    List<Combination> found = new ArrayList<>();
    Combination allOfTheBest = Combination.only(byLoss.get(0), byLoss.size());
    for (int column : byLoss.subList(0, Math.min(MOST_VARIED, byLoss.size()))) {
      double weight = from.weight(column);
      found.add(from.with(column, weight > 0 ? weight * STEP : from.greatestWeight()));
      found.add(from.with(column, weight > 0 ? weight / STEP : from.greatestWeight() / STEP));
      allOfTheBest = allOfTheBest.with(column, 1);
      found.add(allOfTheBest);
      if (allOfTheBest.columnsUsed() > 2) {
        found.add(allOfTheBest.otherKind());
      }
    }
    List<Integer> used = byLoss.stream().filter(column -> from.weight(column) > 0).toList();
    for (int column : used.subList(Math.max(1, used.size() - MOST_VARIED), used.size())) {
      found.add(from.with(column, 0));
    }
    if (used.size() > 2) {
      found.add(from.otherKind());
    }
    found.removeIf(each -> each.isMedian() && each.columnsUsed() > MOST_FOR_MEDIAN);
    return found;
  }

  private Trial trial(Combination combination) {
    double[] scores =
        Arrays.stream(items).mapToDouble(item -> combination.score(columns, item)).toArray();
    int[] predicted = PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL);
    // A prediction that is backwards is as good.
    return clearlyBetter(
        new Trial(combination, losses(predicted, -1)),
        new Trial(combination, losses(predicted, 1)));
  }

  /** Against the true order, or its reverse. Equal items may come in any order. */
  private double[] losses(int[] predicted, int direction) {
    int[] sorted =
        PredictedOrder.of(Arrays.stream(predicted).map(at -> direction * ranks[at]).toArray());
    double[] losses = new double[items.length];
    for (int place = 0; place < sorted.length; place++) {
      losses[predicted[sorted[place]]] = LOSSES[Math.abs(sorted[place] - place)];
    }
    return losses;
  }
}

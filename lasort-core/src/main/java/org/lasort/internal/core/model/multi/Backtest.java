package org.lasort.internal.core.model.multi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.core.support.PredictedOrder;
import org.lasort.internal.core.support.Tasks;

/**
 * Improves a {@link Combination} by hill climbing on items whose true order is known. An item's
 * loss is the logarithm of its displacement among them, which approximates its cost in comparisons.
 * The items were selected by their predictions alone, so the result carries over to similar items.
 */
public final class Backtest {
  /** The maximum number of items in a backtest, which bounds its time. */
  public static final int MAX_ITEMS = 1024;

  /** A change must gain this many standard errors, since it was picked as the best of many. */
  private static final double MIN_Z_SCORE = 1.75;

  /** A step tries to reweight this many of the best columns, and to drop as many of the worst. */
  private static final int MAX_VARIED_COLUMNS = 6;

  /** The time of a weighted median is quadratic in the number of columns. */
  private static final int MAX_MEDIAN_COLUMNS = 16;

  /** A backtest takes a few coarse steps, each of which may scale a weight by WEIGHT_FACTOR. */
  private static final int MAX_STEPS = 3;

  private static final double WEIGHT_FACTOR = 3;

  private static final double[] LOSS_BY_DISTANCE =
      IntStream.range(0, MAX_ITEMS)
          .mapToDouble(distance -> StrictMath.log(distance + 1.0))
          .toArray();

  /** A combination with each item's loss. */
  private static final class Candidate {
    final Combination combination;
    final double[] losses;
    final double total;

    Candidate(Combination combination, double[] losses) {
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

  /** Takes items and their true ranks. Equal items have the same rank. */
  public Backtest(CommonScale columns, int[] items, int[] ranks) {
    this.columns = columns;
    int[] order = PredictedOrder.of(items); // Tied predictions are inserted in this order.
    this.items = Arrays.stream(order).map(at -> items[at]).toArray();
    this.ranks = Arrays.stream(order).map(at -> ranks[at]).toArray();
  }

  /** Returns a combination that is clearly better, or else {@code current} itself. */
  public Combination improve(Combination current) {
    int count = columns.count();
    List<Candidate> singles =
        IntStream.range(0, count)
            .mapToObj(column -> evaluate(Combination.only(column, count)))
            .toList();
    double[] totals = singles.stream().mapToDouble(single -> single.total).toArray();
    List<Integer> byLoss =
        Arrays.stream(PredictedOrder.ofScores(totals, Tasks.SEQUENTIAL)).boxed().toList();
    Candidate before = evaluate(current);
    Candidate best = preferIfClearlyBetter(singles.get(byLoss.get(0)), before);
    for (int step = 0; step < MAX_STEPS; step++) {
      Candidate next =
          neighbours(best.combination, byLoss).stream()
              .map(this::evaluate)
              .reduce(best, (one, other) -> other.total < one.total ? other : one);
      if (!isClearlyBetter(next, best)) {
        break;
      }
      best = next;
    }
    return best.combination;
  }

  private static Candidate preferIfClearlyBetter(Candidate candidate, Candidate other) {
    return isClearlyBetter(candidate, other) ? candidate : other;
  }

  private static boolean isClearlyBetter(Candidate candidate, Candidate other) {
    double squares = 1; // Starts at 1, so that a few one-place moves are not significant.
    for (int at = 0; at < candidate.losses.length; at++) {
      double gain = other.losses[at] - candidate.losses[at];
      squares += gain * gain;
    }
    return other.total - candidate.total > MIN_Z_SCORE * Math.sqrt(squares);
  }

  private static List<Combination> neighbours(Combination from, List<Integer> byLoss) {
    List<Combination> found = new ArrayList<>();
    Combination bestColumns = Combination.only(byLoss.get(0), byLoss.size());
    for (int column : byLoss.subList(0, Math.min(MAX_VARIED_COLUMNS, byLoss.size()))) {
      double weight = from.weight(column);
      found.add(from.with(column, weight > 0 ? weight * WEIGHT_FACTOR : from.maxWeight()));
      found.add(from.with(column, (weight > 0 ? weight : from.maxWeight()) / WEIGHT_FACTOR));
      bestColumns = bestColumns.with(column, 1);
      found.add(bestColumns);
      if (bestColumns.columnsUsed() > 2) {
        found.add(bestColumns.toggleMedian());
      }
    }
    List<Integer> used = byLoss.stream().filter(column -> from.weight(column) > 0).toList();
    for (int column : used.subList(Math.max(1, used.size() - MAX_VARIED_COLUMNS), used.size())) {
      found.add(from.with(column, 0));
    }
    if (used.size() > 2) {
      found.add(from.toggleMedian());
    }
    found.removeIf(each -> each.isMedian() && each.columnsUsed() > MAX_MEDIAN_COLUMNS);
    return found;
  }

  private Candidate evaluate(Combination combination) {
    double[] scores =
        Arrays.stream(items).mapToDouble(item -> combination.score(columns, item)).toArray();
    int[] predicted = PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL);
    // A reversed prediction is just as useful to the sorter.
    return preferIfClearlyBetter(
        new Candidate(combination, losses(predicted, -1)),
        new Candidate(combination, losses(predicted, 1)));
  }

  /** Each item's loss against the true order or its reverse. Equal items may be in any order. */
  private double[] losses(int[] predicted, int direction) {
    int[] sorted =
        PredictedOrder.of(Arrays.stream(predicted).map(at -> direction * ranks[at]).toArray());
    double[] losses = new double[items.length];
    for (int place = 0; place < sorted.length; place++) {
      losses[predicted[sorted[place]]] = LOSS_BY_DISTANCE[Math.abs(sorted[place] - place)];
    }
    return losses;
  }
}

package org.lasort.internal.jmh.catalog;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lasort.PredictedPositions;
import org.lasort.generators.Instance;
import org.lasort.generators.Workload;
import org.lasort.internal.baselines.KwikSort;
import org.lasort.internal.report.results.Cell;

/** An instance, with its predictions in each form that a sorter takes. It belongs to one thread. */
public final class Problem {
  private final Instance instance;
  private final long seed;
  private final ErrorSums errors = new ErrorSums(this);
  private @Nullable Positions positions;

  /** Predicted positions, and what it took to make them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Positions(int[] values, long dirtyComparisons) {}

  public Problem(Instance instance, long seed) {
    this.instance = instance;
    this.seed = seed;
  }

  public static Problem generate(Workload workload, Cell cell, long seed) {
    Instance instance = workload.generate(cell.n(), cell.level(), seed);
    if (instance.ranks().length != cell.n()) {
      throw new Fault(
          "the workload made " + instance.ranks().length + " items instead of " + cell.n());
    }
    return new Problem(instance, seed);
  }

  public Instance instance() {
    return instance;
  }

  public int size() {
    return instance.ranks().length;
  }

  /** Whether the predictions are positions or scores, and not only dirty comparisons. */
  public boolean positional() {
    return instance.predictedPositions().isPresent() || instance.scores().isPresent();
  }

  long seed() {
    return seed;
  }

  public ErrorSums errors() {
    return errors;
  }

  Positions positions() {
    if (positions == null) {
      Meter meter = new Meter();
      int[] values =
          instance
              .predictedPositions()
              .or(() -> instance.scores().map(PredictedPositions::ofScores))
              .orElseGet(
                  () ->
                      KwikSort.positions(
                          size(),
                          meter.dirty(instance.predictors().get(0)),
                          InstanceSeeds.forAdapter(seed)));
      positions = new Positions(values, meter.dirtyComparisons());
    }
    return positions;
  }

  /** The items by their predicted positions; those that share one in input order. */
  int[] predictedOrder() {
    int[] places = positions().values();
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingInt(item -> places[item]))
        .mapToInt(item -> item)
        .toArray();
  }

  int randomPredictor() {
    return Math.floorMod(InstanceSeeds.forAdapter(seed), instance.predictors().size());
  }
}

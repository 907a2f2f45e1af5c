package org.lasort.internal.jmh.catalog;

import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lasort.DirtySorter;
import org.lasort.MultiPredictorSorter;
import org.lasort.PositionalSorter;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Bound;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;

/**
 * An entry in the registry of algorithms.
 *
 * @param info the description that is stored with the results
 * @param adapter passes a problem's predictions to the sorter
 * @param counted the workloads on which it is counted when the user names no algorithm
 * @param timed the workloads on which it is timed when the user names no algorithm
 * @param relativeCost its time as a multiple of merge sort's, used only to estimate run times and
 *     balance shards
 * @param maxSize the largest n at which it is fast enough to run
 * @param mayReadClock whether its comparisons may depend on what a comparison costs
 */
public record Algorithm(
    AlgorithmInfo info,
    Adapter adapter,
    Scope counted,
    Scope timed,
    double relativeCost,
    int maxSize,
    boolean mayReadClock) {

  /** The workloads on which an algorithm runs without being named. */
  public enum Scope {
    ALL,
    POSITIONAL_WORKLOADS,
    DIRTY_WORKLOADS,
    SEVERAL_PREDICTORS,
    NONE
  }

  public String id() {
    return info.id();
  }

  static Builder entry(String id, String description) {
    return new Builder(id, description);
  }

  /**
   * Builds an entry from the values that differ from the defaults. The last call supplies the
   * sorter.
   */
  static final class Builder {
    private final String id;
    private final String description;
    private Family family = Family.BASELINE;
    private boolean stable;
    private @Nullable Bound bound;
    private int votes = 1;
    private Scope counted = Scope.ALL;
    private Scope timed = Scope.NONE;
    private double relativeCost = 1;
    private int maxSize = Integer.MAX_VALUE;
    private boolean mayReadClock;

    private Builder(String id, String description) {
      this.id = id;
      this.description = description;
    }

    Builder paper(Bound errorMeasure) {
      bound = errorMeasure;
      return family(Family.PAPER).stable();
    }

    Builder lasort() {
      return family(Family.LASORT).stable();
    }

    Builder family(Family value) {
      family = value;
      return this;
    }

    Builder stable() {
      stable = true;
      return this;
    }

    Builder votes(int value) {
      votes = value;
      return this;
    }

    Builder counted(Scope value) {
      counted = value;
      return this;
    }

    Builder timed(Scope value) {
      timed = value;
      return this;
    }

    Builder relativeCost(double value) {
      relativeCost = value;
      return this;
    }

    Builder maxSize(int n) {
      maxSize = n;
      return this;
    }

    Builder mayReadClock() {
      mayReadClock = true;
      return this;
    }

    Algorithm unaided(LongFunction<PositionalSorter> sorter) {
      return build(Prediction.NONE, new Adapter.Unaided(sorter));
    }

    Algorithm positional(PositionalSorter sorter) {
      return build(Prediction.POSITIONAL, new Adapter.Positional(sorter));
    }

    Algorithm dirty(LongFunction<DirtySorter> sorter) {
      return build(Prediction.DIRTY, new Adapter.Dirty(sorter, problem -> 0));
    }

    Algorithm onePredictor(LongFunction<DirtySorter> sorter, ToIntFunction<Problem> choice) {
      return build(Prediction.MULTIPLE, new Adapter.Dirty(sorter, choice));
    }

    Algorithm multiple(LongFunction<MultiPredictorSorter> sorter) {
      return build(Prediction.MULTIPLE, new Adapter.Multiple(sorter));
    }

    Algorithm build(Prediction prediction, Adapter adapter) {
      AlgorithmInfo info =
          new AlgorithmInfo(id, description, prediction, family, stable, bound, votes);
      return new Algorithm(info, adapter, counted, timed, relativeCost, maxSize, mayReadClock);
    }
  }
}

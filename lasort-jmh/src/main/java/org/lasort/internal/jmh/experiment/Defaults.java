package org.lasort.internal.jmh.experiment;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lasort.generators.Workload;
import org.lasort.internal.generators.tables.TableWorkload;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.Problem;
import org.lasort.internal.jmh.catalog.Ranker;
import org.lasort.internal.jmh.catalog.Repetition;
import org.lasort.internal.jmh.keys.KeyType;

/** What runs where a block says nothing. */
final class Defaults {
  static final int COUNTED_SIZE = 10_000;
  static final int TIMED_SIZE = 100_000;

  /** An instance of this size is made to see what kind of predictions a workload has. */
  private static final int PROBE_SIZE = 16;

  /** As in the paper. */
  private static final int REPS = 30;

  /** A table of many groups is repeated only until so many lists are sorted. */
  private static final int LISTS = 300;

  /** The rankers, and a whole sort to measure them by. */
  static final List<String> RANKERS =
      Stream.concat(Ranker.all().stream().map(Ranker::id), Stream.of("frugal")).toList();

  private Defaults() {}

  static int reps(Workload workload) {
    return Math.max(1, Math.min(REPS, LISTS / Repetition.lists(workload)));
  }

  /**
   * A timing takes seconds, so of many levels only the second and the middle one are timed. A
   * table's levels are the predictions that the user named, and each is wanted.
   */
  static List<Double> timedLevels(Workload workload) {
    List<Double> levels = workload.defaultLevels();
    return levels.size() <= 3 || workload instanceof TableWorkload
        ? levels
        : List.of(levels.get(1), levels.get(levels.size() / 2));
  }

  /** The algorithms whose scope takes in the workload, or keys that bring a dirty comparator. */
  static List<Algorithm> algorithms(
      Catalog catalog, Kind kind, List<KeyType> keys, Function<Algorithm, Algorithm.Scope> scope) {
    boolean guessed = keys.stream().anyMatch(each -> each.guess() != null);
    return catalog.algorithms().stream()
        .filter(
            each ->
                kind.within(scope.apply(each))
                    || (guessed && scope.apply(each) == Algorithm.Scope.DIRTY_WORKLOADS))
        .toList();
  }

  /** What the workload's predictions are, at the highest of these levels. */
  static Kind probe(Workload workload, List<Double> levels) {
    double level = Collections.max(levels);
    try {
      Problem problem =
          new Problem(workload.generate(workload.fixedSize(level).orElse(PROBE_SIZE), level, 0), 0);
      return new Kind(problem.positional(), problem.instance().predictors().size() > 1);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError faultyPlugin) {
      // The run meets the fault again, and reports it with its seed.
      return new Kind(true, false);
    }
  }

  record Kind(boolean positional, boolean severalPredictors) {
    boolean within(Algorithm.Scope scope) {
      return switch (scope) {
        case ALL -> true;
        case POSITIONAL_WORKLOADS -> positional;
        case DIRTY_WORKLOADS -> !positional;
        case SEVERAL_PREDICTORS -> severalPredictors;
        case NONE -> false;
      };
    }
  }
}

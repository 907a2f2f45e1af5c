package org.lasort.internal.jmh.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.lasort.internal.jmh.experiment.Block.or;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lasort.generators.Workload;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Catalog;
import org.lasort.internal.jmh.catalog.Ranker;
import org.lasort.internal.jmh.catalog.Repetition;
import org.lasort.internal.jmh.keys.KeyType;
import org.lasort.internal.jmh.keys.KeyTypes;
import org.lasort.internal.report.results.Cell;

/**
 * A block for one workload, checked, with its defaults filled in and its names looked up.
 *
 * @param block the block in the form that users write
 * @param workload the workload
 * @param cells each size with each level
 * @param algorithms the algorithms
 * @param trials the rankings, in a block that has those in place of algorithms
 * @param keys the comparators; none in a block of counts
 */
record Grid(
    Block block,
    Workload workload,
    List<Cell> cells,
    List<Algorithm> algorithms,
    List<Job.Trial> trials,
    List<KeyType> keys) {
  private static final int MOST_REPS = 100_000;

  static Grid of(Block block, Workload workload, Catalog catalog, boolean timed) {
    int reps = requireNonNullElse(block.reps(), Defaults.reps(workload));
    if (reps < 1 || reps > MOST_REPS) {
      throw new InputException("reps must be from 1 to " + MOST_REPS + ", not " + reps);
    }
    List<Double> levels =
        levels(
            or(block.levels(), timed ? Defaults.timedLevels(workload) : workload.defaultLevels()),
            workload);
    List<Integer> sizes =
        or(block.sizes(), List.of(timed ? Defaults.TIMED_SIZE : Defaults.COUNTED_SIZE));
    List<Cell> cells = cells(workload, sizes, levels);
    List<KeyType> keys =
        timed
            ? or(block.comparators(), List.of(KeyTypes.DEFAULT)).stream().map(Grid::keys).toList()
            : List.of();
    boolean ranks =
        !timed
            && (!block.goals().equals(RankingGoals.NONE)
                || block.algorithms().stream().anyMatch(catalog::isOnlyRanker));
    RankingGoals goals = ranks ? block.goals().filled() : RankingGoals.NONE;
    List<Ranker> rankers =
        ranks
            ? or(block.algorithms(), Defaults.RANKERS).stream().map(catalog::ranker).toList()
            : List.of();
    List<Algorithm> algorithms =
        ranks ? List.of() : algorithms(block, workload, levels, keys, catalog);
    checkSizes(algorithms, cells);
    Block.Data data = block.data();
    Block filled =
        new Block(
            block.place(),
            data == null ? List.of(workload.id()) : List.of(),
            data == null ? null : new Block.Data(data.source(), workload.id()),
            cells.stream().map(Cell::n).distinct().toList(),
            levels,
            Stream.concat(algorithms.stream().map(Algorithm::id), rankers.stream().map(Ranker::id))
                .toList(),
            reps,
            goals,
            keys.stream().map(KeyType::id).toList());
    List<Job.Trial> trials =
        goals
            .each()
            .flatMap(goal -> rankers.stream().map(ranker -> new Job.Trial(ranker, goal)))
            .toList();
    return new Grid(filled, workload, cells, algorithms, trials, keys);
  }

  private static List<Algorithm> algorithms(
      Block block, Workload workload, List<Double> levels, List<KeyType> keys, Catalog catalog) {
    boolean timed = !keys.isEmpty();
    List<Algorithm> named =
        block.algorithms().isEmpty()
            ? Defaults.algorithms(
                catalog,
                Defaults.probe(workload, levels),
                keys,
                timed ? Algorithm::timed : Algorithm::counted)
            : block.algorithms().stream().distinct().map(catalog::algorithm).toList();
    List<Algorithm> algorithms =
        named.stream()
            .filter(
                each ->
                    timed
                        ? keys.stream().anyMatch(each.adapter()::suits)
                        : each.adapter().countable())
            .toList();
    if (algorithms.isEmpty()) {
      throw new InputException(
          named.get(0).id() + " cannot run here. " + named.get(0).info().description());
    }
    return algorithms;
  }

  /** The number of instances for each list. */
  int reps() {
    return requireNonNull(block.reps());
  }

  /** Each instance, cell by cell. */
  Stream<Repetition> repetitions() {
    return cells.stream().flatMap(cell -> Repetition.all(workload, cell, reps()));
  }

  /** How many there are. */
  long size() {
    return (long) cells.size() * reps() * Repetition.lists(workload);
  }

  private static List<Double> levels(List<Double> levels, Workload workload) {
    if (levels.isEmpty()) {
      throw new InputException(workload.id() + " has no default levels; name some");
    }
    for (double level : levels) {
      if (!Double.isFinite(level)) {
        throw new InputException("a level must be a finite number, not " + level);
      }
      try {
        workload.check(level);
      } catch (IllegalArgumentException e) {
        String why = String.valueOf(e.getMessage());
        throw new InputException(
            why.contains(workload.id())
                ? why
                : workload.id() + " at level " + CsvWriter.number(level) + ": " + why,
            e);
      }
    }
    // Adding zero turns -0.0 into 0.0, which is how a result file would read it back.
    return levels.stream().map(level -> level + 0.0).distinct().toList();
  }

  private static List<Cell> cells(Workload workload, List<Integer> sizes, List<Double> levels) {
    for (int n : sizes) {
      if (n < 1) {
        throw new InputException("n must be at least 1, not " + n);
      }
    }
    return levels.stream()
        .flatMap(
            level -> {
              OptionalInt fixed = workload.fixedSize(level);
              Stream<Integer> own =
                  fixed.isPresent() ? Stream.of(fixed.getAsInt()) : sizes.stream();
              return own.map(n -> new Cell(workload.id(), n, level));
            })
        .toList();
  }

  private static KeyType keys(String id) {
    return KeyTypes.find(id)
        .orElseThrow(
            () ->
                InputException.unknown(
                    "comparator", id, KeyTypes.all().stream().map(KeyType::id).toList()));
  }

  private static void checkSizes(List<Algorithm> algorithms, List<Cell> cells) {
    int largest = cells.stream().mapToInt(Cell::n).max().orElseThrow();
    for (Algorithm algorithm : algorithms) {
      if (largest > algorithm.largestSize()) {
        throw new InputException(
            algorithm.id()
                + " is too slow for n = "
                + largest
                + "; use it up to n = "
                + algorithm.largestSize());
      }
    }
  }
}

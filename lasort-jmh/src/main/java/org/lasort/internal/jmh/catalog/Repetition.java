package org.lasort.internal.jmh.catalog;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.generators.Workload;
import org.lasort.internal.generators.tables.TableGroup;
import org.lasort.internal.generators.tables.TableWorkload;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.Group;

/**
 * One instance of an experiment.
 *
 * @param group the list of a table that has groups; else null
 * @param rep from 0
 */
public record Repetition(Workload workload, Cell cell, @Nullable TableGroup group, int rep) {
  /** Those of a cell: so many for each list. */
  public static Stream<Repetition> all(Workload workload, Cell cell, int reps) {
    return IntStream.range(0, reps)
        .boxed()
        .flatMap(
            rep ->
                workload instanceof TableWorkload table && table.isGrouped()
                    ? table.groups().stream()
                        .map(group -> new Repetition(workload, cell, group, rep))
                    : Stream.of(new Repetition(workload, cell, null, rep)));
  }

  /** How many lists a workload has. */
  public static int lists(Workload workload) {
    return workload instanceof TableWorkload table ? table.groups().size() : 1;
  }

  /** The number of items. */
  public int size() {
    return group == null ? cell.n() : group.size();
  }

  /** Whether it is the first of its cell. */
  public boolean isFirst() {
    return rep == 0 && (group == null || group.number() == 0);
  }

  /** Its group as the results name it. */
  public Group inResults() {
    return group == null ? Group.NONE : new Group(group.name(), group.size());
  }

  /** What it is known by among the rows of one experiment. */
  public long seed(long experimentSeed) {
    long seed = InstanceSeeds.of(experimentSeed, workload, cell, rep);
    return group == null ? seed : InstanceSeeds.forGroup(seed, group.number());
  }

  /** The problem that a seed makes of it. */
  public Problem problem(long seed) {
    return group != null && workload instanceof TableWorkload table
        ? new Problem(table.generate(group, cell.level(), seed), seed)
        : Problem.generate(workload, cell, seed);
  }

  /** A failure on it, as the results record it. */
  public Failure failure(String algorithm, long seed, String message) {
    return new Failure(
        cell,
        algorithm,
        rep,
        seed,
        group == null ? message : "in the group " + group.name() + ", " + message);
  }
}

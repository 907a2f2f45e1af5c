package org.lasort.internal.jmh.catalog;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.generators.Workload;
import org.lasort.internal.generators.judges.SimulatedJudge;
import org.lasort.internal.generators.tables.TableGroup;
import org.lasort.internal.generators.tables.TableWorkload;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.Group;
import org.lasort.internal.report.results.NoisyJudge;

/**
 * One instance of an experiment.
 *
 * @param group the group to sort, if the workload is a table with groups
 * @param rep the number of the repetition, from 0
 */
public record Repetition(Workload workload, Cell cell, @Nullable TableGroup group, int rep) {
  /** All repetitions of a cell: {@code reps} for each of the workload's lists. */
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

  /** The number of lists in a workload: a table's groups, or else 1. */
  public static int listCount(Workload workload) {
    return workload instanceof TableWorkload table ? table.groups().size() : 1;
  }

  /** The number of items. */
  public int size() {
    return group == null ? cell.n() : group.size();
  }

  /** Whether this is the first instance of its cell. */
  public boolean isFirst() {
    return rep == 0 && (group == null || group.number() == 0);
  }

  /** The group in the form that the result files store. */
  public Group resultGroup() {
    return group == null ? Group.NONE : new Group(group.name(), group.size());
  }

  /** The instance's seed, which also identifies it in the result files. */
  public long seed(long experimentSeed) {
    long seed = InstanceSeeds.of(experimentSeed, workload, cell, rep);
    return group == null ? seed : InstanceSeeds.forGroup(seed, group.number());
  }

  /** Generates the problem for a seed. */
  public Problem problem(long seed) {
    return group != null && workload instanceof TableWorkload table
        ? new Problem(table.generate(group, cell.level(), seed), seed)
        : Problem.generate(workload, cell, seed);
  }

  /** The judge of this repetition's problem; the truth if {@code noisy} is null. */
  public IndexComparator judge(Problem problem, @Nullable NoisyJudge noisy) {
    int[] ranks = problem.instance().ranks();
    if (noisy == null) {
      return (i, j) -> Integer.compare(ranks[i], ranks[j]);
    }
    long judgeSeed = InstanceSeeds.forJudge(problem.seed());
    if (noisy.equals(NoisyJudge.RECORDED) && workload instanceof TableWorkload table) {
      TableGroup list = group == null ? table.groups().get(0) : group;
      return table.recordedJudge(list, problem.seed(), judgeSeed);
    }
    return new SimulatedJudge(ranks, noisy.noise(), judgeSeed);
  }

  /** The row that records a failure on this instance. */
  public Failure failure(String algorithm, long seed, String message) {
    return new Failure(
        cell,
        algorithm,
        rep,
        seed,
        group == null ? message : Failure.inGroup(group.name()) + message);
  }
}

package org.lasort.internal.report.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The name of the group in each instance of a run. An instance is known by its cell and seed, so a
 * group can be renamed without a change to any result.
 */
public final class GroupNames {
  private record Instance(Cell cell, long seed) {}

  private final Map<Instance, String> names = new HashMap<>();

  /** Collects the names. Where the runs differ, the first one's name is kept. */
  public GroupNames(List<Results> runs) {
    for (Results run : runs) {
      run.counts().forEach(row -> add(row.cell(), row.instance().seed(), row.group()));
      run.rankings().forEach(row -> add(row.cell(), row.seed(), row.group()));
    }
  }

  private void add(Cell cell, long seed, Group group) {
    if (!group.equals(Group.NONE)) {
      names.putIfAbsent(new Instance(cell, seed), group.name());
    }
  }

  /**
   * Numbers each workload's groups from 1, in the order of their names. Groups that are numbered
   * already keep their numbers.
   */
  public static GroupNames numbered(Results run) {
    GroupNames groups = new GroupNames(List.of(run));
    Map<String, Set<String>> byWorkload = new HashMap<>();
    groups.names.forEach(
        (instance, name) ->
            byWorkload.computeIfAbsent(instance.cell.workload(), id -> new TreeSet<>()).add(name));
    Map<List<String>, String> numbers = new HashMap<>();
    byWorkload.forEach(
        (workload, sorted) -> {
          if (!sorted.equals(numbersUpTo(sorted.size()))) {
            int number = 0;
            for (String name : sorted) {
              numbers.put(List.of(workload, name), Integer.toString(++number));
            }
          }
        });
    groups.names.replaceAll(
        (instance, name) -> numbers.getOrDefault(List.of(instance.cell.workload(), name), name));
    return groups;
  }

  private static Set<String> numbersUpTo(int last) {
    return IntStream.rangeClosed(1, last).mapToObj(Integer::toString).collect(Collectors.toSet());
  }

  /** The name of the group on which a sort failed, unless no sort of that instance succeeded. */
  public Optional<String> nameOf(Failure failure) {
    return Optional.ofNullable(names.get(new Instance(failure.cell(), failure.seed())));
  }

  /** The run with these names in its counts and rankings. */
  public Results applyTo(Results run) {
    if (names.isEmpty()) {
      return run;
    }
    return new Results(
        run.manifests(),
        run.counts().stream().map(this::renamed).toList(),
        run.rankings().stream().map(this::renamed).toList(),
        run.timings(),
        run.weights(),
        run.failures(),
        run.warnings());
  }

  private Count renamed(Count row) {
    Group group = renamed(row.cell(), row.instance().seed(), row.group());
    return new Count(
        row.cell(), group, row.algorithm(), row.rep(), row.clean(), row.dirty(), row.instance());
  }

  private RankingCount renamed(RankingCount row) {
    Group group = renamed(row.cell(), row.seed(), row.group());
    return new RankingCount(
        row.cell(),
        group,
        row.algorithm(),
        row.rep(),
        row.goal(),
        row.questions(),
        row.rounds(),
        row.quality(),
        row.seed());
  }

  private Group renamed(Cell cell, long seed, Group group) {
    return new Group(names.getOrDefault(new Instance(cell, seed), group.name()), group.size());
  }
}

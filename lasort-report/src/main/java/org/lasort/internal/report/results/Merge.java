package org.lasort.internal.report.results;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.io.InputException;

/** Joins the results of several folders, and says what is missing or doubled. */
public final class Merge {
  private Merge() {}

  /** One row for each thing measured. Where two folders disagree, the one given first is kept. */
  public static Results of(List<Results> parts) {
    List<Manifest> manifests = parts.stream().flatMap(part -> part.manifests().stream()).toList();
    checkWorkloadsAgree(parts);
    List<String> warnings = new ArrayList<>(gaps(manifests));
    return new Results(
        manifests,
        distinct(ResultTables.COUNTS, parts, withControls(parts), warnings),
        distinct(ResultTables.RANKINGS, parts, Results::rankings, warnings),
        unpairStrangers(
            parts, distinct(ResultTables.TIMINGS, parts, Results::timings, warnings), warnings),
        distinct(ResultTables.WEIGHTS, parts, Results::weights, warnings),
        distinct(ResultTables.FAILURES, parts, Results::failures, warnings),
        warnings);
  }

  /**
   * Forks pair up only within one run. A race belongs to the first folder that has forks for it,
   * and a row that joins it from another keeps only JMH's figures.
   */
  private static List<Timing> unpairStrangers(
      List<Results> parts, List<Timing> rows, List<String> warnings) {
    Map<Object, Set<Timing>> owners = new HashMap<>();
    for (Results part : parts) {
      part.timings().stream()
          .filter(row -> !row.forks().ns().isEmpty())
          .collect(groupingBy(Timing::benchmarkGroup, toSet()))
          .forEach(owners::putIfAbsent);
    }
    Predicate<Timing> stranger =
        row ->
            !row.forks().ns().isEmpty()
                && !owners.getOrDefault(row.benchmarkGroup(), Set.of()).contains(row);
    long strangers = rows.stream().filter(stranger).count();
    if (strangers > 0) {
      warnings.add(
          strangers
              + " rows of timings.csv took no turns with the first folder's rows of the same input, so their ratios have no interval; time those sorters in one run.");
    }
    return rows.stream().map(row -> stranger.test(row) ? row.unpaired() : row).toList();
  }

  /** A sort of format 1 takes the control of its instance from a newer folder, if one has it. */
  private static Function<Results, List<Count>> withControls(List<Results> parts) {
    Function<Count, Object> instance = row -> List.of(row.cell(), row.instance().seed());
    Map<Object, Control> controls = new HashMap<>();
    parts.stream()
        .flatMap(part -> part.counts().stream())
        .filter(row -> row.instance().control().known())
        .forEach(row -> controls.putIfAbsent(instance.apply(row), row.instance().control()));
    UnaryOperator<Count> completed =
        row -> {
          Control control =
              row.instance().control().known() ? null : controls.get(instance.apply(row));
          return control == null ? row : row.with(control);
        };
    return part -> part.counts().stream().map(completed).toList();
  }

  /** Rows are matched by workload id and level, so those must not stand for two inputs. */
  private static void checkWorkloadsAgree(List<Results> parts) {
    Map<List<Object>, String> seen = new HashMap<>();
    for (Results part : parts) {
      Map<String, String> digests = new HashMap<>();
      part.manifests()
          .forEach(
              run ->
                  run.workloads().forEach(each -> digests.putIfAbsent(each.id(), each.digest())));
      for (Cell cell :
          Stream.concat(
                  part.countsAndRankings().stream().map(Count::cell),
                  part.timings().stream().map(Timing::cell))
              .distinct()
              .toList()) {
        String digest = digests.getOrDefault(cell.workload(), "");
        if (!seen.computeIfAbsent(List.of(cell.workload(), cell.level()), first -> digest)
            .equals(digest)) {
          throw new InputException(
              cell.workload()
                  + " at level "
                  + CsvWriter.number(cell.level())
                  + " stands for other data or columns in two folders; report them apart, or run one again with --id");
        }
      }
    }
  }

  private static <T> List<T> distinct(
      ResultTable<T> table,
      List<Results> parts,
      Function<Results, List<T>> rowsOf,
      List<String> warnings) {
    List<T> kept = new ArrayList<>();
    int differing = 0;
    for (T row :
        parts.stream()
            .flatMap(part -> rowsOf.apply(part).stream())
            .sorted(table.identity())
            .toList()) {
      if (kept.isEmpty() || table.identity().compare(kept.get(kept.size() - 1), row) != 0) {
        kept.add(row);
      } else if (!kept.get(kept.size() - 1).equals(row)) {
        differing++;
      }
    }
    if (differing > 0) {
      warnings.add(
          differing
              + " rows of "
              + table.fileName()
              + " stand in more than one folder with different values; the first folder's are used.");
    }
    return kept;
  }

  /** Warnings for runs that did not end, and for shards that are missing or doubled. */
  static List<String> gaps(List<Manifest> manifests) {
    List<String> warnings = new ArrayList<>();
    for (Manifest run : manifests) {
      if (!run.complete()) {
        String shard = run.shards() > 1 ? " (shard " + run.shard() + "/" + run.shards() + ")" : "";
        warnings.add(
            "The run of " + run.name() + shard + " has not ended; the same command resumes it.");
      }
    }
    manifests.stream()
        .filter(run -> run.shards() > 1)
        .collect(
            groupingBy(run -> List.of(run.identity(), run.shards()), LinkedHashMap::new, toList()))
        .values()
        .forEach(shards -> addShardGaps(shards, warnings));
    return warnings;
  }

  private static void addShardGaps(List<Manifest> shards, List<String> warnings) {
    Manifest first = shards.get(0);
    List<String> builds =
        shards.stream().map(run -> run.environment().commit()).distinct().toList();
    if (builds.size() > 1) {
      warnings.add(
          "The shards of "
              + first.name()
              + " come from different builds "
              + builds
              + ", which may split the work differently.");
    }
    Map<Integer, List<Manifest>> present = shards.stream().collect(groupingBy(Manifest::shard));
    for (boolean missing : new boolean[] {true, false}) {
      String named =
          IntStream.rangeClosed(1, first.shards())
              .filter(
                  k ->
                      missing
                          ? !present.containsKey(k)
                          : present.getOrDefault(k, List.of()).size() > 1)
              .mapToObj(k -> k + "/" + first.shards())
              .collect(joining(", "));
      if (!named.isEmpty()) {
        warnings.add(
            (missing ? "Missing" : "Doubled")
                + " shards of "
                + first.name()
                + ": "
                + named
                + (missing ? "." : ". Their rows are used once."));
      }
    }
  }
}

package org.lasort.internal.jmh.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lasort.generators.Workload;
import org.lasort.internal.generators.tables.TableSource;
import org.lasort.internal.generators.tables.TableWorkload;
import org.lasort.internal.jmh.catalog.Catalog;

/**
 * One grid of an experiment: each workload, size and level with each algorithm. An empty list
 * stands for the default.
 *
 * @param place where the user wrote it, for messages; empty for the command line
 * @param workloads ids; empty if there is data
 * @param data a user's table
 * @param sizes values of n
 * @param levels the workloads' levels
 * @param algorithms ids
 * @param reps instances for each count, or null for the default; timings ignore it
 * @param goals what rankings are asked for, in place of sorts; timings ignore them
 * @param comparators ids; counts ignore them
 */
public record Block(
    String place,
    List<String> workloads,
    @Nullable Data data,
    List<Integer> sizes,
    List<Double> levels,
    List<String> algorithms,
    @Nullable Integer reps,
    RankingGoals goals,
    List<String> comparators) {
  /** A table, and the workload id that the user chose for it. */
  public record Data(TableSource source, @Nullable String id) {
    TableWorkload load() {
      if (id != null) {
        Catalog.checkId("table", id);
      }
      return TableWorkload.load(source, id);
    }
  }

  /** The list, or its default if it is empty; each value once. */
  public static <T> List<T> or(List<T> given, List<T> fallback) {
    return (given.isEmpty() ? fallback : given).stream().distinct().toList();
  }

  /** The workload of a block that has only one. */
  public Workload onlyWorkload(Catalog catalog) {
    return data == null ? catalog.workload(workloads.get(0)) : data.load();
  }
}

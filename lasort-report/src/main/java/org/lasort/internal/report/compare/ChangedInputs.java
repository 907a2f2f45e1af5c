package org.lasort.internal.report.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.InstanceFacts;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.WorkloadInfo;

/**
 * The workloads whose inputs differ between two runs, because a table or a generator has changed.
 * Their figures say nothing about the sorters, so they are not compared.
 */
record ChangedInputs(Set<String> workloads) {
  static ChangedInputs between(Results before, Results after) {
    Set<String> changed = new TreeSet<>();
    Map<Object, InstanceFacts> oldInstances = new HashMap<>();
    before.counts().forEach(count -> oldInstances.putIfAbsent(key(count), count.instance()));
    for (Count count : after.counts()) {
      InstanceFacts old = oldInstances.get(key(count));
      if (old != null && differ(old, count.instance())) {
        changed.add(count.cell().workload());
      }
    }
    List<WorkloadInfo> oldTables = ownTables(before);
    for (WorkloadInfo table : ownTables(after)) {
      List<String> oldDigests =
          oldTables.stream()
              .filter(old -> old.id().equals(table.id()))
              .map(WorkloadInfo::digest)
              .toList();
      if (!oldDigests.isEmpty() && !oldDigests.contains(table.digest())) {
        changed.add(table.id());
      }
    }
    return new ChangedInputs(changed);
  }

  private static Object key(Count count) {
    return List.of(count.cell(), count.instance().seed());
  }

  /** The error sums serve as a fingerprint of the input. An unknown sum, NaN, never differs. */
  private static boolean differ(InstanceFacts before, InstanceFacts after) {
    return Math.abs(before.logDisplacement() - after.logDisplacement()) > 0
        || Math.abs(before.logDirty() - after.logDirty()) > 0;
  }

  private static List<WorkloadInfo> ownTables(Results run) {
    return run.manifests().stream()
        .flatMap(manifest -> manifest.workloads().stream())
        .filter(WorkloadInfo::ownData)
        .toList();
  }

  /** The run without its figures on these workloads. A failure counts on any input, so it stays. */
  Results removeFrom(Results run) {
    return new Results(
        run.manifests(),
        run.counts().stream().filter(row -> !includes(row.cell())).toList(),
        run.rankings().stream().filter(row -> !includes(row.cell())).toList(),
        run.timings().stream().filter(row -> !includes(row.cell())).toList(),
        run.weights(),
        run.failures(),
        run.warnings());
  }

  boolean includes(Cell cell) {
    return workloads.contains(cell.workload());
  }

  /** Says what differs, without a full stop, if anything does. */
  Optional<String> description() {
    return workloads.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "inputs of %s differ between the runs, as the table or generator has changed"
                .formatted(String.join(", ", workloads)));
  }
}

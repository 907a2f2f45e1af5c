package org.lasort.internal.report.analysis;

import static java.util.Comparator.comparing;
import static org.lasort.internal.report.results.Timing.JDK_TIMSORT;
import static org.lasort.internal.report.results.Timing.JDK_UNAIDED;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.AlgorithmInfo.Family;
import org.lasort.internal.report.results.AlgorithmInfo.Prediction;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.Timing;
import org.lasort.internal.report.results.WorkloadInfo;

/** The algorithms and workloads of a run, as its manifests describe and order them. */
public final class RunCatalog {
  /** The reference sorters that all counts and times are compared with. */
  public static final List<String> JDK_SORTERS = List.of(JDK_UNAIDED, JDK_TIMSORT);

  private final Map<String, AlgorithmInfo> algorithms = new LinkedHashMap<>();
  private final Map<String, WorkloadInfo> workloads = new LinkedHashMap<>();

  public RunCatalog(Results results) {
    for (Manifest manifest : results.manifests()) {
      manifest.algorithms().forEach(info -> algorithms.putIfAbsent(info.id(), info));
      manifest.workloads().forEach(info -> workloads.putIfAbsent(info.id(), info));
    }
    // A row that no manifest describes is still reported, after those that are described.
    results.counts().forEach(row -> addIfMissing(row.cell(), row.algorithm()));
    results.rankings().forEach(row -> addIfMissing(row.cell(), row.algorithm()));
    results.timings().forEach(row -> addIfMissing(row.cell(), row.timedSorter()));
    results.weights().forEach(row -> addIfMissing(row.cell(), row.algorithm()));
  }

  private void addIfMissing(Cell cell, String algorithm) {
    algorithms.putIfAbsent(algorithm, algorithm(algorithm));
    workloads.putIfAbsent(cell.workload(), workload(cell.workload()));
  }

  public List<AlgorithmInfo> algorithms() {
    return List.copyOf(algorithms.values());
  }

  public List<WorkloadInfo> workloads() {
    return List.copyOf(workloads.values());
  }

  /** Returns an algorithm's description, or a blank one if no manifest has it. */
  public AlgorithmInfo algorithm(String id) {
    AlgorithmInfo info = algorithms.get(id);
    Family family = id.equals(Timing.COPY_ONLY) ? Family.REFERENCE : Family.PLUGIN;
    return info != null ? info : new AlgorithmInfo(id, "", Prediction.NONE, family, false, null, 1);
  }

  /** Returns a workload's description, or a blank one if no manifest has it. */
  public WorkloadInfo workload(String id) {
    WorkloadInfo info = workloads.get(id);
    return info != null ? info : new WorkloadInfo(id, "", "level", false, "");
  }

  public Family family(String algorithm) {
    return algorithm(algorithm).family();
  }

  /** Whether an algorithm is a baseline, be it one of the paper's or another. */
  public boolean isBaseline(String algorithm) {
    return family(algorithm) == Family.BASELINE || family(algorithm) == Family.PAPER_BASELINE;
  }

  /** Whether an algorithm is part of the library, be it the paper's or this project's own. */
  public boolean isInLibrary(String algorithm) {
    return family(algorithm) == Family.LASORT || family(algorithm) == Family.PAPER;
  }

  /** Orders algorithm ids as the manifests list them. */
  public Comparator<String> algorithmOrder() {
    return keyOrder(algorithms);
  }

  /** Orders inputs by workload, as the manifests list them, and then by size and level. */
  public Comparator<Cell> cellOrder() {
    return comparing(Cell::workload, keyOrder(workloads))
        .thenComparingInt(Cell::n)
        .thenComparingDouble(Cell::level);
  }

  /** Orders ids as the map's keys are ordered. Other ids come last, in alphabetical order. */
  private static Comparator<String> keyOrder(Map<String, ?> map) {
    Map<String, Integer> indices = new HashMap<>();
    map.keySet().forEach(id -> indices.put(id, indices.size()));
    return Comparator.<String>comparingInt(id -> indices.getOrDefault(id, indices.size()))
        .thenComparing(Comparator.naturalOrder());
  }
}

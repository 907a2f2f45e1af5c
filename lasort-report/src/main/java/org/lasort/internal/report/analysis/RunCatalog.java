package org.lasort.internal.report.analysis;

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

/** The algorithms and workloads of some results, as their manifests describe and order them. */
public final class RunCatalog {
  /** The JDK's sort with the predictions ignored: what a user has today. */
  public static final String JDK_UNAIDED = Timing.JDK_UNAIDED;

  /** The JDK's sort after ordering by prediction: the peer to beat. */
  public static final String JDK_TIMSORT = Timing.JDK_TIMSORT;

  /** The two that everything is measured against. */
  public static final List<String> JDK_PEERS = List.of(JDK_UNAIDED, JDK_TIMSORT);

  private final Map<String, AlgorithmInfo> algorithms = new LinkedHashMap<>();
  private final Map<String, WorkloadInfo> workloads = new LinkedHashMap<>();

  public RunCatalog(Results results) {
    for (Manifest manifest : results.manifests()) {
      manifest.algorithms().forEach(info -> algorithms.putIfAbsent(info.id(), info));
      manifest.workloads().forEach(info -> workloads.putIfAbsent(info.id(), info));
    }
    // Rows that no manifest describes still get their lines and their place in the order.
    results.counts().forEach(count -> admit(count.cell(), count.algorithm()));
    results.rankings().forEach(row -> admit(row.cell(), row.algorithm()));
    results.timings().forEach(timing -> admit(timing.cell(), timing.timedSorter()));
    results.weights().forEach(weight -> admit(weight.cell(), weight.algorithm()));
  }

  private void admit(Cell cell, String algorithm) {
    algorithms.computeIfAbsent(algorithm, RunCatalog::undescribedAlgorithm);
    workloads.computeIfAbsent(cell.workload(), RunCatalog::undescribedWorkload);
  }

  private static AlgorithmInfo undescribedAlgorithm(String id) {
    Family family = id.equals(Timing.COPY_ONLY) ? Family.REFERENCE : Family.PLUGIN;
    return new AlgorithmInfo(id, "", Prediction.NONE, family, false, null, 1);
  }

  private static WorkloadInfo undescribedWorkload(String id) {
    return new WorkloadInfo(id, "", "level", false, "");
  }

  public List<AlgorithmInfo> algorithms() {
    return List.copyOf(algorithms.values());
  }

  public List<WorkloadInfo> workloads() {
    return List.copyOf(workloads.values());
  }

  public AlgorithmInfo algorithm(String id) {
    AlgorithmInfo info = algorithms.get(id);
    return info == null ? undescribedAlgorithm(id) : info;
  }

  public WorkloadInfo workload(String id) {
    WorkloadInfo info = workloads.get(id);
    return info == null ? undescribedWorkload(id) : info;
  }

  public Family family(String algorithm) {
    return algorithm(algorithm).family();
  }

  /** Whether it is one of the paper's baselines or a further one. */
  public boolean isBaseline(String algorithm) {
    Family family = family(algorithm);
    return family == Family.BASELINE || family == Family.PAPER_BASELINE;
  }

  /** Whether it is in the library: the paper's algorithm or this project's. */
  public boolean isOurs(String algorithm) {
    Family family = family(algorithm);
    return family == Family.LASORT || family == Family.PAPER;
  }

  /** The manifests' order of algorithms. */
  public Comparator<String> algorithmOrder() {
    return order(algorithms);
  }

  /** By the manifests' order of workloads, then by size and level. */
  public Comparator<Cell> cellOrder() {
    return Comparator.comparing(Cell::workload, order(workloads))
        .thenComparingInt(Cell::n)
        .thenComparingDouble(Cell::level);
  }

  private static Comparator<String> order(Map<String, ?> listed) {
    Map<String, Integer> places = new HashMap<>();
    listed.keySet().forEach(id -> places.put(id, places.size()));
    return Comparator.<String>comparingInt(id -> places.getOrDefault(id, places.size()))
        .thenComparing(Comparator.naturalOrder());
  }
}

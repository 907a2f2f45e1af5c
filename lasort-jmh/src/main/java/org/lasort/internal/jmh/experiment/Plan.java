package org.lasort.internal.jmh.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.lasort.internal.report.results.AlgorithmInfo;
import org.lasort.internal.report.results.WorkloadInfo;

/**
 * A checked experiment, broken down into jobs.
 *
 * @param experiment the experiment with every default filled in
 * @param json that experiment as {@code results.json} stores it, with a fingerprint of its plug-ins
 * @param counts the counting jobs
 * @param timings the benchmarks
 * @param algorithms the algorithms that the jobs use
 * @param workloads the workloads that the jobs use
 * @param notes what the user should know before the run starts, such as table rows that were left
 *     out
 */
public record Plan(
    Experiment experiment,
    JsonNode json,
    List<Job.Counting> counts,
    List<Job.Benchmark> timings,
    List<AlgorithmInfo> algorithms,
    List<WorkloadInfo> workloads,
    List<String> notes) {}

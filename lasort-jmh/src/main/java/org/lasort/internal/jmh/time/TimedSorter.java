package org.lasort.internal.jmh.time;

import java.util.ArrayList;
import java.util.List;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.report.results.Timing;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** One benchmark of a group, and what its forks have measured so far. */
final class TimedSorter {
  final Job.Benchmark job;

  /** The time per sort in each fork, taken from its least disturbed iterations. */
  final List<Double> forkNs = new ArrayList<>();

  private final double clean;
  private final List<RunResult> forks = new ArrayList<>();
  private boolean settled = true;

  /** Takes the mean number of clean comparisons per sort, or NaN if it is unknown. */
  TimedSorter(Job.Benchmark job, double clean) {
    this.job = job;
    this.clean = clean;
  }

  /** Adds a fork, and returns its time in each round. */
  double[] add(RunResult fork, boolean forkSettled) {
    forks.add(fork);
    settled &= forkSettled;
    return fork.getBenchmarkResults().stream()
        .flatMap(result -> result.getIterationResults().stream())
        .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
        .toArray();
  }

  /** All forks as one result, as if JMH had run them one after another. */
  RunResult pooled() {
    return JmhRunner.pooled(forks);
  }

  Timing row(double comparatorNs, String machine) {
    RunResult pooled = pooled();
    Result<?> time = pooled.getPrimaryResult();
    Result<?> allocation = pooled.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Timing(
        job.cell(),
        job.name(),
        job.keys().id(),
        time.getScore(),
        time.getScoreError(),
        clean,
        allocation == null ? Double.NaN : allocation.getScore(),
        comparatorNs,
        machine,
        new Timing.Forks(List.copyOf(forkNs), settled, job.jmh().layout().id()));
  }
}

package org.lasort.internal.jmh.time;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.jmh.experiment.JmhSettings;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.report.stats.TimeRatio;
import org.lasort.internal.report.stats.Turns;

/**
 * Times a benchmark group: all sorters on one input and comparator. Each sorter has a JVM of its
 * own, and the JVMs take turns. That is repeated with fresh JVMs as often as the settings require.
 */
final class BenchmarkGroupRunner {
  private final JmhRunner jmh;
  private final JmhSettings settings;
  private final List<TimedSorter> sorters;
  private final BiConsumer<Job.Benchmark, RuntimeException> onFailure;
  private final Random random = new Random();

  /** A sorter whose fork fails is removed from the list, and reported to {@code onFailure}. */
  BenchmarkGroupRunner(
      JmhRunner jmh,
      List<TimedSorter> sorters,
      BiConsumer<Job.Benchmark, RuntimeException> onFailure) {
    this.jmh = jmh;
    this.sorters = sorters;
    this.onFailure = onFailure;
    settings = sorters.get(0).job.jmh();
  }

  void run() {
    for (int forks = 0; !sorters.isEmpty() && needsMoreForks(forks); forks++) {
      runOneForkOfEach();
    }
  }

  private boolean needsMoreForks(int forks) {
    return forks < settings.forks() || (forks < settings.maxForks() && !isPrecise());
  }

  /**
   * Whether every ratio to a reference sorter is precise enough. If the group has none, the first
   * sorter serves as the reference.
   */
  private boolean isPrecise() {
    double wanted = requireNonNull(settings.precision()).share();
    List<TimedSorter> jdk = sorters.stream().filter(each -> each.job.isReferenceSorter()).toList();
    for (TimedSorter reference : jdk.isEmpty() ? sorters.subList(0, 1) : jdk) {
      for (TimedSorter other : sorters) {
        if (other != reference
            && !(TimeRatio.of(other.forkNs, reference.forkNs).precision() <= wanted)) {
          return false;
        }
      }
    }
    return true;
  }

  private void runOneForkOfEach() {
    List<TimedSorter> started = List.copyOf(sorters);
    List<RunningFork> forks = new ArrayList<>();
    List<double[]> rounds = new ArrayList<>();
    try {
      for (TimedSorter sorter : started) {
        Job.Benchmark job = sorter.job;
        List<String> options = ForkOptions.of(job.bytes(), started.size(), settings.jvmArgs());
        forks.add(
            new RunningFork(
                port ->
                    jmh.run(
                        SortBenchmark.class, params(job, job.name()), settings, options, port)));
      }
      Interleaving.run(
          forks,
          settings.warmupIterations() > 0,
          settings.warmupIterations() + settings.iterations(),
          random);
      for (int k = 0; k < forks.size(); k++) {
        try {
          rounds.add(started.get(k).add(forks.get(k).result(), forks.get(k).isSettled()));
        } catch (RuntimeException error) {
          sorters.remove(started.get(k));
          onFailure.accept(started.get(k).job, error);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      forks.forEach(RunningFork::stop);
    }
    if (!rounds.isEmpty()) {
      double[] ns = Turns.forkTimes(rounds.toArray(double[][]::new));
      for (int k = 0; k < ns.length; k++) {
        sorters.get(k).forkNs.add(ns[k]);
      }
    }
  }

  /** The parameters of {@link SortBenchmark}. */
  static Map<String, String> params(Job.Benchmark job, String algorithm) {
    return Map.of(
        "workload", job.cell().workload(),
        "n", Integer.toString(job.cell().n()),
        "level", CsvWriter.number(job.cell().level()),
        "algorithm", algorithm,
        "comparator", job.keys().id(),
        "layout", job.jmh().layout().id());
  }
}

package org.lasort.internal.jmh.time;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lasort.internal.io.LockFile;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Fault;
import org.lasort.internal.jmh.catalog.InstanceSeeds;
import org.lasort.internal.jmh.catalog.Meter;
import org.lasort.internal.jmh.experiment.Experiment;
import org.lasort.internal.jmh.experiment.JmhSettings;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.jmh.keys.Item;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.Journal;
import org.lasort.internal.report.results.ResultTables;
import org.lasort.internal.report.results.Timing;
import org.openjdk.jmh.results.RunResult;

/**
 * Runs timing jobs, race by race. Each sort is first checked and counted in this JVM on the same
 * inputs, so that no counter sits in the code that is timed.
 */
public final class Timer {
  /** One call of a comparator settles at once. */
  private static final int COMPARATOR_ITERATION_MILLIS = 50;

  private final Experiment experiment;
  private final Journal journal;
  private final Path folder;
  private final String machine;
  private final Map<List<Object>, Double> comparatorNs = new HashMap<>();
  private final boolean severalComparators;

  /** {@code machine} is what {@link ForkCheck#machine} gave. */
  public Timer(Experiment experiment, Journal journal, Path folder, String machine) {
    this.experiment = experiment;
    this.journal = journal;
    this.folder = folder;
    this.machine = machine;
    severalComparators =
        experiment.timings().stream()
                .flatMap(block -> block.comparators().stream())
                .distinct()
                .count()
            > 1;
    journal.earlier().timings().stream()
        .filter(row -> row.machine().equals(machine))
        .forEach(
            row -> comparatorNs.put(List.of(row.cell().n(), row.comparator()), row.comparatorNs()));
  }

  /**
   * Sorters are compared only within one machine. So an input that another machine began and this
   * one would finish loses its timings, and all its jobs remain.
   *
   * @return how many such inputs there are
   */
  public int discardSplitInputs(List<Job.Benchmark> jobs) {
    Set<Cell> open = remaining(jobs).stream().map(Job::cell).collect(Collectors.toSet());
    Set<Cell> split =
        journal.earlier().timings().stream()
            .filter(row -> open.contains(row.cell()) && !row.machine().equals(machine))
            .map(Timing::cell)
            .collect(Collectors.toSet());
    journal.discardTimings(split);
    return split.size();
  }

  /** The jobs of each race that the folder does not hold whole, since its sorters take turns. */
  public List<Job.Benchmark> remaining(List<Job.Benchmark> jobs) {
    Set<Object> done =
        journal.earlier().timings().stream()
            .map(row -> List.of(row.cell(), row.algorithm(), row.comparator()))
            .collect(Collectors.toSet());
    Set<Object> open =
        jobs.stream()
            .filter(job -> !done.contains(List.of(job.cell(), job.name(), job.keys().id())))
            .map(Timer::race)
            .collect(Collectors.toSet());
    return jobs.stream().filter(job -> open.contains(race(job))).toList();
  }

  /** The benchmark that only copies is compared with nothing, and so runs alone. */
  private static Object race(Job.Benchmark job) {
    return List.of(job.cell(), job.keys().id(), job.algorithm() == null);
  }

  /** Runs the jobs while no other JMH run is at work. */
  public void run(List<Job.Benchmark> jobs, Consumer<Job> finished, Consumer<String> warn) {
    Optional<LockFile> lock = MachineLock.take();
    try {
      lock.flatMap(LockFile::warning).ifPresent(warn);
      for (List<Job.Benchmark> race :
          jobs.stream()
              .collect(Collectors.groupingBy(Timer::race, LinkedHashMap::new, Collectors.toList()))
              .values()) {
        measure(race);
        race.forEach(finished);
      }
    } finally {
      lock.ifPresent(LockFile::close);
    }
  }

  private void measure(List<Job.Benchmark> race) {
    List<Contender> contenders = new ArrayList<>();
    race.forEach(job -> rehearse(job).ifPresent(contenders::add));
    if (contenders.isEmpty()) {
      return;
    }
    Job.Benchmark first = contenders.get(0).job;
    try (Jmh jmh = new Jmh(experiment, first, folder)) {
      double cost =
          comparatorNs.computeIfAbsent(
              List.of(first.cell().n(), first.keys().id()), key -> timeComparator(jmh, first));
      new RaceRunner(jmh, contenders, this::forkFailed).run();
      contenders.forEach(each -> journal.addJmhOutput(Jmh.json(each.pooled())));
      journal.addBenchmarkGroup(contenders.stream().map(each -> each.row(cost, machine)).toList());
    }
  }

  private Optional<Contender> rehearse(Job.Benchmark job) {
    Meter meter = new Meter();
    int instances = Rotation.instances(job.cell().n());
    for (int rep = 0; rep < instances; rep++) {
      try {
        rehearse(job, seed(job, rep), meter);
      } catch (Throwable fault) {
        // A plug-in may throw anything, and the other timings must still be made.
        fail(job, rep, fault);
        return Optional.empty();
      }
    }
    Algorithm algorithm = job.algorithm();
    boolean counted = algorithm != null && algorithm.adapter().countable();
    return Optional.of(
        new Contender(job, counted ? (double) meter.cleanComparisons() / instances : Double.NaN));
  }

  private void forkFailed(Job.Benchmark job, RuntimeException fault) {
    if (fault instanceof Jmh.Unavailable || fault instanceof UncheckedIOException) {
      throw fault;
    }
    Optional<String> ofSetUp = ForkCheck.faultOfSetUp(experiment, job);
    if (ofSetUp.isPresent()) {
      throw stop(ofSetUp.get(), fault);
    }
    fail(job, 0, fault);
  }

  private static Jmh.Unavailable stop(String cause, RuntimeException fault) {
    return new Jmh.Unavailable(cause + "; the results so far are kept", fault);
  }

  /** A sorter's second name would only repeat its failure. */
  private void fail(Job.Benchmark job, int rep, Throwable fault) {
    if (!job.twin()) {
      journal.add(
          ResultTables.FAILURES,
          List.of(new Failure(job.cell(), job.name(), rep, seed(job, rep), Fault.describe(fault))));
    }
  }

  private long seed(Job.Benchmark job, int rep) {
    return InstanceSeeds.of(experiment.seed(), job.workload(), job.cell(), rep);
  }

  /** Every comparator gives the order of the keys, so the cheapest one yields the same count. */
  private static void rehearse(Job.Benchmark job, long seed, Meter meter) {
    Algorithm algorithm = job.algorithm();
    if (algorithm != null) {
      Rotation one = new Rotation(meter.clean(Comparator.comparingLong(Item::key)));
      one.add(job.workload(), job.cell(), seed, algorithm, job.keys());
      one.check(one.sortNext(), algorithm.info().stable());
    }
  }

  /** A comparator's cost matters only beside another's. */
  private double timeComparator(Jmh jmh, Job.Benchmark job) {
    if (!severalComparators) {
      return Double.NaN;
    }
    JmhSettings brief = job.jmh().once(4, 4, COMPARATOR_ITERATION_MILLIS, List.of());
    Map<String, String> params =
        Map.of("n", Integer.toString(job.cell().n()), "comparator", job.keys().id());
    try {
      List<String> options = ForkOptions.of(job.bytes(), 1, brief.jvmArgs());
      RunResult result = jmh.run(ComparatorBenchmark.class, params, brief, options, Jmh.NO_TURNS);
      journal.addJmhOutput(Jmh.json(result));
      return result.getPrimaryResult().getScore();
    } catch (Fault fault) {
      throw stop(
          "the comparator " + job.keys().id() + " cannot be timed: " + Fault.describe(fault),
          fault);
    }
  }
}

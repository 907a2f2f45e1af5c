package org.lasort.internal.jmh.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.ControlTrials;
import org.lasort.internal.jmh.catalog.Fault;
import org.lasort.internal.jmh.catalog.Meter;
import org.lasort.internal.jmh.catalog.OrderCheck;
import org.lasort.internal.jmh.catalog.Problem;
import org.lasort.internal.jmh.catalog.Ranker;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.InstanceFacts;
import org.lasort.internal.report.results.Journal;
import org.lasort.internal.report.results.RankingCount;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.results.ResultTables;
import org.lasort.internal.report.results.Weight;

/** Runs counting jobs on several threads, checks each order, and records what happened. */
public final class Counter {
  private static final int MEGABYTE = 1 << 20;

  private final long experimentSeed;
  private final Journal journal;

  public Counter(long experimentSeed, Journal journal) {
    this.experimentSeed = experimentSeed;
    this.journal = journal;
  }

  /** The jobs, without the sorts that the folder already holds. */
  public List<Job.Counting> remaining(List<Job.Counting> jobs) {
    Set<List<Object>> done = new HashSet<>();
    journal
        .earlier()
        .counts()
        .forEach(row -> done.add(List.of(row.cell(), row.instance().seed(), row.algorithm())));
    journal
        .earlier()
        .rankings()
        .forEach(
            row -> done.add(List.of(row.cell(), row.seed(), List.of(row.algorithm(), row.goal()))));
    List<Job.Counting> remaining = new ArrayList<>();
    for (Job.Counting job : jobs) {
      long seed = job.input().seed(experimentSeed);
      List<Algorithm> open =
          job.algorithms().stream()
              .filter(each -> !done.contains(List.of(job.cell(), seed, each.id())))
              .toList();
      List<Job.Trial> trials =
          job.trials().stream()
              .filter(each -> !done.contains(List.of(job.cell(), seed, each.identity())))
              .toList();
      if (!open.isEmpty() || !trials.isEmpty()) {
        remaining.add(new Job.Counting(job.input(), open, trials));
      }
    }
    return remaining;
  }

  /** Runs as many jobs at once as there are threads and the heap can hold. */
  public void run(List<Job.Counting> jobs, int threads, Consumer<Job> finished)
      throws InterruptedException {
    int heap = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / MEGABYTE);
    Semaphore megabytes = new Semaphore(heap, true);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Job>> results = new ArrayList<>();
      for (Job.Counting job : jobs) {
        int needed = (int) Math.min(heap, job.bytes() / MEGABYTE);
        results.add(
            pool.submit(
                () -> {
                  megabytes.acquire(needed);
                  try {
                    count(job);
                    return job;
                  } finally {
                    megabytes.release(needed);
                  }
                }));
      }
      for (Future<Job> result : results) {
        finished.accept(result.get());
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      // No thread may write once the folder's lock is given up.
      pool.awaitTermination(1, TimeUnit.HOURS);
    }
  }

  private void count(Job.Counting job) {
    long seed = job.input().seed(experimentSeed);
    Rows rows = new Rows(job, seed);
    try {
      Problem problem = job.input().problem(seed);
      if (!job.algorithms().isEmpty()) {
        InstanceFacts facts =
            problem.errors().facts().with(ControlTrials.run(job.input(), problem));
        job.algorithms().forEach(algorithm -> rows.sort(algorithm, problem, facts));
      }
      job.trials().forEach(trial -> rows.rank(trial, problem));
    } catch (Throwable fault) {
      Stream.concat(
              job.algorithms().stream().map(Algorithm::id),
              job.trials().stream().map(trial -> trial.ranker().id()))
          .distinct()
          .forEach(
              algorithm -> rows.fail(algorithm, "the workload failed: " + Fault.describe(fault)));
    }
    // The counts go last: they are what marks a sort as done.
    journal.add(ResultTables.WEIGHTS, rows.weights);
    journal.add(ResultTables.FAILURES, rows.failures);
    journal.add(ResultTables.RANKINGS, rows.rankings);
    journal.add(ResultTables.COUNTS, rows.counts);
  }

  /** What one job adds to the result files. */
  private static final class Rows {
    private final Job.Counting job;
    private final long seed;
    private final List<Count> counts = new ArrayList<>();
    private final List<RankingCount> rankings = new ArrayList<>();
    private final List<Weight> weights = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();

    Rows(Job.Counting job, long seed) {
      this.job = job;
      this.seed = seed;
    }

    void sort(Algorithm algorithm, Problem problem, InstanceFacts facts) {
      Meter meter = new Meter();
      try {
        OrderCheck.check(
            problem, algorithm.adapter().order(problem, meter), algorithm.info().stable());
      } catch (Throwable fault) {
        // A plug-in may throw anything, and the other sorters' results must be kept.
        fail(algorithm.id(), Fault.describe(fault));
        return;
      }
      counts.add(
          new Count(
              job.cell(),
              job.input().inResults(),
              algorithm.id(),
              job.input().rep(),
              meter.cleanComparisons(),
              meter.dirtyComparisons(),
              facts));
      if (job.input().isFirst()) {
        meter
            .weightTrace()
            .forEach(
                (placed, shares) -> {
                  for (int predictor = 0; predictor < shares.length; predictor++) {
                    weights.add(
                        new Weight(
                            job.cell(), algorithm.id(), placed, predictor, shares[predictor]));
                  }
                });
      }
    }

    void rank(Job.Trial trial, Problem problem) {
      Ranker ranker = trial.ranker();
      RankingGoal goal = trial.goal();
      try {
        Ranker.Ranked ranked =
            ranker.method().rank(problem, Math.min(goal.top(), problem.size()), goal.width());
        OrderCheck.checkTop(problem, ranked.top(), ranker.info().stable());
        rankings.add(
            new RankingCount(
                job.cell(),
                job.input().inResults(),
                ranker.id(),
                job.input().rep(),
                goal,
                ranked.questions(),
                ranked.rounds(),
                seed));
      } catch (Throwable fault) {
        fail(ranker.id(), "with " + goal + ", " + Fault.describe(fault));
      }
    }

    void fail(String algorithm, String message) {
      failures.add(job.input().failure(algorithm, seed, message));
    }
  }
}

package org.lasort.internal.jmh.count;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.lasort.internal.jmh.catalog.ComparisonCounter;
import org.lasort.internal.jmh.catalog.ControlTrials;
import org.lasort.internal.jmh.catalog.EnvironmentException;
import org.lasort.internal.jmh.catalog.MeasurementException;
import org.lasort.internal.jmh.catalog.OrderCheck;
import org.lasort.internal.jmh.catalog.OrderQuality;
import org.lasort.internal.jmh.catalog.Problem;
import org.lasort.internal.jmh.catalog.Ranker;
import org.lasort.internal.jmh.experiment.Job;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.InstanceFacts;
import org.lasort.internal.report.results.Journal;
import org.lasort.internal.report.results.RankingCount;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.results.RankingQuality;
import org.lasort.internal.report.results.ResultTable;
import org.lasort.internal.report.results.Weight;

/** Runs counting jobs on several threads, checks each order, and records what happened. */
public final class CountRunner {
  private static final int MEGABYTE = 1 << 20;

  private final long experimentSeed;
  private final Journal journal;

  public CountRunner(long experimentSeed, Journal journal) {
    this.experimentSeed = experimentSeed;
    this.journal = journal;
  }

  /** The jobs, without the sorts that the folder already holds. */
  public List<Job.Counting> remaining(List<Job.Counting> jobs) {
    Set<List<Object>> done = new HashSet<>();
    journal
        .existing()
        .counts()
        .forEach(row -> done.add(List.of(row.cell(), row.instance().seed(), row.algorithm())));
    journal
        .existing()
        .rankings()
        .forEach(
            row -> done.add(List.of(row.cell(), row.seed(), List.of(row.algorithm(), row.goal()))));
    List<Job.Counting> remaining = new ArrayList<>();
    for (Job.Counting job : jobs) {
      long seed = job.input().seed(experimentSeed);
      List<Algorithm> algorithms =
          job.algorithms().stream()
              .filter(each -> !done.contains(List.of(job.cell(), seed, each.id())))
              .toList();
      List<Job.RankingTask> rankings =
          job.rankings().stream()
              .filter(each -> !done.contains(List.of(job.cell(), seed, each.key())))
              .toList();
      if (!algorithms.isEmpty() || !rankings.isEmpty()) {
        remaining.add(new Job.Counting(job.input(), algorithms, rankings));
      }
    }
    return remaining;
  }

  /** Runs as many jobs at once as there are threads and the heap can hold. */
  public void run(List<Job.Counting> jobs, int threads, Consumer<Job> onFinished)
      throws InterruptedException {
    // Jobs may use half of the heap between them.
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
        onFinished.accept(result.get());
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      EnvironmentException.throwIfCauseOf(e, "the counts");
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      // Wait for the threads, since none may write after the folder is unlocked.
      pool.awaitTermination(1, TimeUnit.HOURS);
    }
  }

  private void count(Job.Counting job) {
    long seed = job.input().seed(experimentSeed);
    JobResults rows = new JobResults(job, seed);
    try {
      Problem problem = job.input().problem(seed);
      if (!job.algorithms().isEmpty()) {
        InstanceFacts facts =
            problem.errors().facts().with(ControlTrials.run(job.input(), problem));
        job.algorithms().forEach(algorithm -> rows.sort(algorithm, problem, facts));
      }
      job.rankings().forEach(task -> rows.rank(task, problem));
    } catch (Throwable error) {
      EnvironmentException.throwIfCauseOf(error, "the workload " + job.cell().workload());
      Stream.concat(
              job.algorithms().stream().map(Algorithm::id),
              job.rankings().stream().map(task -> task.ranker().id()))
          .distinct()
          .forEach(
              algorithm ->
                  rows.fail(
                      algorithm, "the workload failed: " + MeasurementException.describe(error)));
    }
    // The counts are written last, because a stored count marks its sort as done.
    journal.add(ResultTable.WEIGHTS, rows.weights);
    journal.add(ResultTable.FAILURES, rows.failures);
    journal.add(ResultTable.RANKINGS, rows.rankings);
    journal.add(ResultTable.NOISY_RANKINGS, rows.noisyRankings);
    journal.add(ResultTable.COUNTS, rows.counts);
  }

  /** Runs the sorts and rankings of one job, and collects their rows for the result files. */
  private static final class JobResults {
    private final Job.Counting job;
    private final long seed;
    private final List<Count> counts = new ArrayList<>();
    private final List<RankingCount> rankings = new ArrayList<>();
    private final List<RankingCount> noisyRankings = new ArrayList<>();
    private final List<Weight> weights = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();

    JobResults(Job.Counting job, long seed) {
      this.job = job;
      this.seed = seed;
    }

    void sort(Algorithm algorithm, Problem problem, InstanceFacts facts) {
      ComparisonCounter counter = new ComparisonCounter();
      try {
        OrderCheck.check(
            problem, algorithm.adapter().order(problem, counter), algorithm.info().stable());
      } catch (Throwable error) {
        EnvironmentException.throwIfCauseOf(error, algorithm.id());
        // A plug-in may throw anything, and the other sorters' results must be kept.
        fail(algorithm.id(), MeasurementException.describe(error));
        return;
      }
      counts.add(
          new Count(
              job.cell(),
              job.input().resultGroup(),
              algorithm.id(),
              job.input().rep(),
              counter.cleanComparisons(),
              counter.dirtyComparisons(),
              facts));
      if (job.input().isFirst()) {
        counter.weightTrace().forEach((placed, shares) -> addWeights(algorithm, placed, shares));
      }
    }

    private void addWeights(Algorithm algorithm, int placed, double[] shares) {
      for (int predictor = 0; predictor < shares.length; predictor++) {
        weights.add(new Weight(job.cell(), algorithm.id(), placed, predictor, shares[predictor]));
      }
    }

    void rank(Job.RankingTask task, Problem problem) {
      Ranker ranker = task.ranker();
      RankingGoal goal = task.goal();
      try {
        int k = Math.min(goal.top(), problem.size());
        Ranker.Result ranked =
            ranker.method().rank(problem, goal, job.input().judge(problem, goal.judge()));
        RankingQuality quality = RankingQuality.NONE;
        if (goal.judge() == null) {
          OrderCheck.checkTop(problem, Arrays.copyOf(ranked.order(), k), ranker.info().stable());
        } else {
          quality = OrderQuality.of(problem.instance().ranks(), ranked.order(), k);
        }
        (goal.judge() == null ? rankings : noisyRankings)
            .add(
                new RankingCount(
                    job.cell(),
                    job.input().resultGroup(),
                    ranker.id(),
                    job.input().rep(),
                    goal,
                    ranked.questions(),
                    ranked.rounds(),
                    quality,
                    seed));
      } catch (Throwable error) {
        EnvironmentException.throwIfCauseOf(error, ranker.id());
        fail(ranker.id(), "with " + goal + ", " + MeasurementException.describe(error));
      }
    }

    void fail(String algorithm, String message) {
      failures.add(job.input().failure(algorithm, seed, message));
    }
  }
}

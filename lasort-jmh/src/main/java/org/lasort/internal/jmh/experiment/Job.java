package org.lasort.internal.jmh.experiment;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lasort.generators.Workload;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.ControlTrials;
import org.lasort.internal.jmh.catalog.Ranker;
import org.lasort.internal.jmh.catalog.Repetition;
import org.lasort.internal.jmh.keys.KeyType;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.results.Timing;

/** A piece of a plan. */
public sealed interface Job {
  Cell cell();

  /**
   * The expected time on one core. It depends on the job alone, never on the machine, so that all
   * shards agree on their split.
   */
  double seconds();

  /** The heap that it needs at most. */
  long bytes();

  /** One ranking of an instance. */
  record Trial(Ranker ranker, RankingGoal goal) {
    /** What tells it from the others on that instance. */
    public List<Object> identity() {
      return List.of(ranker.id(), goal);
    }

    /** A few places take about one question an item, where all take log2 n. */
    double effort(int n) {
      return ranker.effort() * Math.min(1, (double) goal.top() / n + n / steps(n));
    }
  }

  /** Making one instance, sorting it with each algorithm, and ranking it in each trial. */
  record Counting(Repetition input, List<Algorithm> algorithms, List<Trial> trials) implements Job {
    /** The instance, its errors and the hungriest sorter; a million items fit 128 MB. */
    private static final long BYTES_PER_ITEM = 128;

    /** A ranking keeps its answers. */
    private static final long BYTES_PER_RANKED_ITEM = 2000;

    /** A sort's set-up and its row, which are most of the time on a short list. */
    private static final double NS_PER_SORT = 200_000;

    /** Making the instance and its error sums, in merge sorts. */
    private static final double INSTANCE_EFFORT = 6;

    /** Merge sort under a counting comparator, for each of n log2 n steps. */
    private static final double NS_PER_STEP = 4;

    @Override
    public Cell cell() {
      return input.cell();
    }

    @Override
    public double seconds() {
      double effort =
          INSTANCE_EFFORT
              + ControlTrials.effort(input)
              + algorithms.stream().mapToDouble(Algorithm::effort).sum()
              + trials.stream().mapToDouble(trial -> trial.effort(input.size())).sum();
      return (effort * steps(input.size()) * NS_PER_STEP + size() * NS_PER_SORT) / 1e9;
    }

    @Override
    public long bytes() {
      return (trials.isEmpty() ? BYTES_PER_ITEM : BYTES_PER_RANKED_ITEM) * input.size();
    }

    /** The number of its rows. */
    public int size() {
      return algorithms.size() + trials.size();
    }
  }

  /**
   * One JMH benchmark.
   *
   * @param block a block with this workload alone, from which a fork can make it again
   * @param workload the workload
   * @param cell the input
   * @param algorithm null for the benchmark that only copies
   * @param twin whether it is the run's check of itself: the algorithm again, under another name
   * @param keys the items and their comparator
   * @param jmh how to run it
   */
  record Benchmark(
      Block block,
      Workload workload,
      Cell cell,
      @Nullable Algorithm algorithm,
      boolean twin,
      KeyType keys,
      JmhSettings jmh)
      implements Job {
    /** Two instances of items, and the sorter's own memory; values such as strings add to it. */
    private static final long BYTES_PER_ITEM = 160;

    /** Its name in the results. */
    public String name() {
      return algorithm == null
          ? Timing.COPY_ONLY
          : algorithm.id() + (twin ? Timing.SELF_CHECK_SUFFIX : "");
    }

    /** Whether the others' times are given as ratios to this one's. */
    public boolean isYardstick() {
      return name().equals(Timing.JDK_UNAIDED) || name().equals(Timing.JDK_TIMSORT);
    }

    @Override
    public double seconds() {
      return jmh.seconds(algorithm == null ? 0 : steps(cell.n()) * keys.roughNs() / 2e9);
    }

    @Override
    public long bytes() {
      return BYTES_PER_ITEM * (keys.values() == null ? 1 : 3) * cell.n();
    }
  }

  private static double steps(int n) {
    return (double) n * BigInteger.valueOf(n).bitLength();
  }
}

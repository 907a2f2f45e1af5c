package org.lasort.internal.jmh.catalog;

import java.util.Arrays;
import org.lasort.PredictionError;
import org.lasort.generators.Instance;
import org.lasort.internal.generators.tables.TableWorkload;
import org.lasort.internal.report.results.Control;
import org.lasort.internal.report.stats.Sample;

/**
 * Measures the {@link Control} of a user's table. It is a permutation test with trials of its own,
 * so its precision does not depend on the number of repetitions.
 */
public final class ControlTrials {
  /** Enough to know the standard deviation within about 7%. */
  private static final int MAX_SHUFFLES = 100;

  /**
   * The limit on the items in all shuffles together. A large table needs few shuffles, because
   * chance hardly changes its count.
   */
  private static final int MAX_SHUFFLED_ITEMS = 100_000;

  /** The real prediction varies only in the order of its ties, and so needs fewer trials. */
  private static final int SHUFFLES_PER_REAL_TRIAL = 10;

  private static final Algorithm SORTER = Algorithms.byId(Control.SORTER);
  private static final Algorithm RECORDED_ANSWERS_SORTER =
      Algorithms.byId(Control.RECORDED_ANSWERS_SORTER);

  private ControlTrials() {}

  private static int shuffles(Repetition input) {
    if (!(input.workload() instanceof TableWorkload table) || input.rep() > 0) {
      return 0;
    }
    // A group gets at least two, so that the deviation of a sum over many groups can be estimated.
    return Math.max(
        table.isGrouped() ? 2 : 1, Math.min(MAX_SHUFFLES, MAX_SHUFFLED_ITEMS / table.items()));
  }

  private static Algorithm sorter(Repetition input) {
    return input.workload() instanceof TableWorkload table && table.survey().isPresent()
        ? RECORDED_ANSWERS_SORTER
        : SORTER;
  }

  private static int realTrials(int shuffles) {
    return (shuffles + SHUFFLES_PER_REAL_TRIAL - 1) / SHUFFLES_PER_REAL_TRIAL;
  }

  /** The time that {@link #run} takes, in merge sorts. */
  public static double relativeCost(Repetition input) {
    int shuffles = shuffles(input);
    return (shuffles + realTrials(shuffles)) * (sorter(input).relativeCost() + 1);
  }

  /** Measures the control. It is {@link Control#NONE} except in the first repetition on a table. */
  public static Control run(Repetition input, Problem problem) {
    int shuffles = shuffles(input);
    if (shuffles == 0) {
      return Control.NONE;
    }
    Instance given = problem.instance();
    double[] real = new double[realTrials(shuffles)];
    double[] shuffled = new double[shuffles];
    double[] displacement = new double[shuffles];
    for (int trial = 0; trial < shuffles; trial++) {
      // Each seed shuffles the table's rows differently, so the ranks of this instance are
      // unrelated to the given instance's predictions.
      long seed = InstanceSeeds.forTrial(problem.seed(), trial);
      Instance other = input.problem(seed).instance();
      if (trial < real.length) {
        real[trial] = count(sorter(input), other, seed);
      }
      Instance mismatched =
          given
              .scores()
              .map(scores -> Instance.ofScores(other.ranks(), scores))
              .orElseGet(() -> Instance.ofPredictors(other.ranks(), given::predictors));
      shuffled[trial] = count(sorter(input), mismatched, seed);
      displacement[trial] =
          PredictionError.logSum(
              PredictionError.displacement(problem.positions().values(), other.ranks()));
    }
    Sample byChance = sample(shuffled);
    return new Control(
        sample(real).mean(), byChance.mean(), byChance.deviation(), sample(displacement).mean());
  }

  private static double count(Algorithm sorter, Instance instance, long seed) {
    Problem problem = new Problem(instance, seed);
    ComparisonCounter counter = new ComparisonCounter();
    OrderCheck.check(problem, sorter.adapter().order(problem, counter), sorter.info().stable());
    return (double) counter.cleanComparisons();
  }

  private static Sample sample(double[] values) {
    return Sample.of(Arrays.stream(values));
  }
}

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
  private static final int MOST_SHUFFLES = 100;

  /** Shuffles end at this many items in all: in a large table, chance hardly moves a count. */
  private static final int MOST_ITEMS = 100_000;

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
    // Two at least for a group, so that the chance in the sum of many small ones is known.
    return Math.max(table.isGrouped() ? 2 : 1, Math.min(MOST_SHUFFLES, MOST_ITEMS / table.items()));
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
  public static double effort(Repetition input) {
    int shuffles = shuffles(input);
    return (shuffles + realTrials(shuffles)) * (sorter(input).effort() + 1);
  }

  /** The control of a repetition's problem; none but in the first repetition on a table. */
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
      // Each seed puts a table's rows in another order, so this truth is unrelated to those scores.
      long seed = InstanceSeeds.forTrial(problem.seed(), trial);
      Instance other = input.problem(seed).instance();
      if (trial < real.length) {
        real[trial] = count(sorter(input), other, seed);
      }
      Instance dealt =
          given
              .scores()
              .map(scores -> Instance.ofScores(other.ranks(), scores))
              .orElseGet(() -> Instance.ofPredictors(other.ranks(), given::predictors));
      shuffled[trial] = count(sorter(input), dealt, seed);
      displacement[trial] =
          PredictionError.logSum(
              PredictionError.displacement(problem.positions().values(), other.ranks()));
    }
    Sample chance = sample(shuffled);
    return new Control(
        sample(real).mean(), chance.mean(), chance.deviation(), sample(displacement).mean());
  }

  private static double count(Algorithm sorter, Instance instance, long seed) {
    Problem problem = new Problem(instance, seed);
    Meter meter = new Meter();
    OrderCheck.check(problem, sorter.adapter().order(problem, meter), sorter.info().stable());
    return (double) meter.cleanComparisons();
  }

  private static Sample sample(double[] values) {
    return Sample.of(Arrays.stream(values));
  }
}

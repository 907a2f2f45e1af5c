package org.lasort.internal.jmh.catalog;

import static org.lasort.PredictionError.logSum;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lasort.IndexComparator;
import org.lasort.PredictionError;
import org.lasort.generators.Instance;
import org.lasort.internal.report.results.Control;
import org.lasort.internal.report.results.InstanceFacts;

/** Measures how wrong a problem's predictions are, as sums of log2(error + 2). */
public final class ErrorSums {
  /**
   * Up to this size the dirty error is computed exactly. That takes half a million comparisons,
   * which cost about as much as the sorts themselves.
   */
  private static final int MAX_EXACT_SIZE = 1000;

  /** Above that size, each item's dirty error is estimated from this many random pairs. */
  private static final int SAMPLES_PER_ITEM = 32;

  private final Problem problem;
  private double @Nullable [] dirtySums;

  ErrorSums(Problem problem) {
    this.problem = problem;
  }

  /**
   * The lower bound and the error sums. On a dirty workload, the positional errors are those of
   * KwikSort's positions.
   */
  public InstanceFacts facts() {
    Instance instance = problem.instance();
    int n = problem.size();
    int[] predicted = problem.positions().values();
    int[] left = PredictionError.left(predicted, instance.ranks());
    int[] right = PredictionError.right(predicted, instance.ranks());
    // Comparing predicted positions is wrong on exactly the pairs that the left and right errors
    // count, so their sum is the dirty error.
    boolean dirtyFromPositions = problem.positional() && instance.predictors().size() == 1;
    return new InstanceFacts(
        problem.seed(),
        instance.floor().orElse(Double.NaN),
        logSum(PredictionError.displacement(predicted, instance.ranks())),
        logSum(left),
        logSum(right),
        logSum(IntStream.range(0, n).map(i -> Math.min(left[i], right[i])).toArray()),
        dirtyFromPositions
            ? logSum(IntStream.range(0, n).map(i -> left[i] + right[i]).toArray())
            : dirtySums()[bestPredictor()],
        !dirtyFromPositions && n > MAX_EXACT_SIZE,
        Control.NONE);
  }

  /**
   * The index of the predictor with the smallest error, which a real sorter cannot know in advance.
   */
  int bestPredictor() {
    double[] sums = dirtySums();
    return IntStream.range(0, sums.length)
        .reduce((a, b) -> sums[b] < sums[a] ? b : a)
        .orElseThrow();
  }

  private double[] dirtySums() {
    if (dirtySums == null) {
      dirtySums = problem.instance().predictors().stream().mapToDouble(this::dirtySum).toArray();
    }
    return dirtySums;
  }

  private double dirtySum(IndexComparator dirty) {
    int n = problem.size();
    int[] ranks = problem.instance().ranks();
    IndexComparator clean = (i, j) -> Integer.compare(ranks[i], ranks[j]);
    long seed = InstanceSeeds.forErrorSamples(problem.seed());
    return n <= MAX_EXACT_SIZE
        ? logSum(PredictionError.dirty(n, dirty, clean))
        : logSum(PredictionError.estimateDirty(n, dirty, clean, SAMPLES_PER_ITEM, seed));
  }
}

package org.lasort.internal.core.paper.dirty;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Random;
import org.lasort.IndexComparator;
import org.lasort.MultiPredictorSorter;
import org.lasort.WeightObserver;
import org.lasort.internal.core.support.Arguments;
import org.lasort.internal.core.support.Seeds;

/**
 * Dirty-Clean Sort with k predictors (section 2.4). For each item the Hedge algorithm of Freund and
 * Schapire draws one predictor by weight. Once the item is placed, every predictor is charged a
 * loss between 0 and 1, which takes no clean comparison, and its weight shrinks accordingly.
 *
 * <p>Theorem 1.2, for the exact loss: the expected clean comparisons are within a constant factor
 * of Dirty-Clean Sort's bound for the best predictor, plus O(log k log n).
 *
 * <p>Departure: the paper's loss takes k n^2 / 2 dirty comparisons, so an estimate of it is also
 * offered.
 */
public final class HedgeSort implements MultiPredictorSorter {
  /**
   * A loss of 1 halves a weight. The paper leaves the rate open, and any constant gives its bound;
   * this one drops a useless predictor within some tens of items.
   */
  private static final double LEARNING_RATE = StrictMath.log(2);

  /** A search of 3 ln n steps has the full loss. The mean path is 2 ln n, so few reach that. */
  private static final int MAX_LOSS_STEPS = 3;

  /** What a predictor is charged for the item that was just placed. */
  public enum Loss {
    /** The length of the clean search that it would have caused: O(log n) dirty comparisons. */
    REPLAYED,
    /** The paper's log(1 + wrong answers about the placed items) / log n. */
    EXACT;

    double of(SearchTree tree, int item, IndexComparator dirty, double logN) {
      return this == REPLAYED
          ? Math.min(1, tree.stepsAfterFirstError(item, dirty) / (MAX_LOSS_STEPS * logN))
          : StrictMath.log1p(tree.errors(item, dirty)) / logN;
    }
  }

  private final long seed;
  private final Loss loss;
  private final WeightObserver observer;

  /** The seed determines the order of insertion and the draws of a predictor. */
  public HedgeSort(long seed, Loss loss) {
    this(seed, loss, (placed, shares) -> {});
  }

  private HedgeSort(long seed, Loss loss, WeightObserver observer) {
    this.seed = seed;
    this.loss = loss;
    this.observer = observer;
  }

  @Override
  public MultiPredictorSorter observedBy(WeightObserver observer) {
    return new HedgeSort(seed, loss, requireNonNull(observer, "observer"));
  }

  @Override
  public int[] order(int n, List<IndexComparator> dirty, IndexComparator clean) {
    Arguments.checkPredictors(dirty);
    IndexComparator[] predictors = dirty.toArray(IndexComparator[]::new);
    Arguments.checkDirty(n, predictors[0], clean);
    Random random = Seeds.generator(seed);
    SearchTree tree = new SearchTree(n, clean, /* galloping= */ true);
    double logN = StrictMath.log(Math.max(2, n));
    double[] losses = new double[predictors.length];
    double[] shares = shares(losses);
    int placed = 0;
    for (int item : Seeds.shuffled(n, random)) {
      if (!tree.insert(item, predictors[draw(shares, random)])) {
        return DirtyCleanSort.orderByBinaryInsertion(n, clean);
      }
      for (int p = 0; p < predictors.length; p++) {
        losses[p] += loss.of(tree, item, predictors[p], logN);
      }
      shares = shares(losses);
      observer.placed(++placed, shares.clone());
    }
    return tree.order();
  }

  /** Losses are taken relative to the smallest, so that the weights cannot all underflow. */
  private static double[] shares(double[] losses) {
    double minLoss = Double.POSITIVE_INFINITY;
    for (double total : losses) {
      minLoss = Math.min(minLoss, total);
    }
    double[] shares = new double[losses.length];
    double sum = 0;
    for (int p = 0; p < shares.length; p++) {
      shares[p] = StrictMath.exp(LEARNING_RATE * (minLoss - losses[p]));
      sum += shares[p];
    }
    for (int p = 0; p < shares.length; p++) {
      shares[p] /= sum;
    }
    return shares;
  }

  private static int draw(double[] shares, Random random) {
    double rest = random.nextDouble();
    int p = 0;
    while (p < shares.length - 1 && rest >= shares[p]) {
      rest -= shares[p++];
    }
    return p;
  }
}

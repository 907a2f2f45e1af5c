package org.lasort.internal.core.frugal.multi;

import java.util.List;
import java.util.Random;
import org.lasort.IndexComparator;
import org.lasort.internal.core.model.multi.VoteWeights;
import org.lasort.internal.core.support.RankedList;

/**
 * Combines several predictors into one. They vote in descending order of weight, until the rest
 * could not change the result. Their {@link VoteWeights} are learned from pairs of placed items.
 */
final class WeightedVote implements IndexComparator {
  /** Each predictor is tested on up to this many pairs per item, which come out of its budget. */
  static final int PAIRS_PER_ITEM = 4;

  /** Once the list has more keys than this, only a fraction SUBSAMPLE_AFTER / keys are tested. */
  private static final int SUBSAMPLE_AFTER = 256;

  /**
   * A vote with a smaller margin in log-odds abstains, since the search trusts all answers equally.
   * If no predictor weighs twice this, half of the greatest weight is enough.
   */
  private static final double MIN_MARGIN = 1.2;

  private final List<? extends IndexComparator> predictors;
  private final Random random;
  private final VoteWeights weights;
  private double total;

  WeightedVote(List<? extends IndexComparator> predictors, Random random) {
    this.predictors = predictors;
    this.random = random;
    weights = new VoteWeights(predictors.size());
    total = weights.total();
  }

  @Override
  public int compare(int first, int second) {
    double margin = 0;
    double uncounted = total;
    double minMargin =
        Math.min(MIN_MARGIN, Math.abs(weights.weight(weights.predictorByWeight(0))) / 2);
    for (int k = 0; k < predictors.size() && Math.abs(margin) - uncounted < minMargin; k++) {
      int predictor = weights.predictorByWeight(k);
      double weight = weights.weight(predictor);
      margin += weight * Integer.signum(predictors.get(predictor).compare(first, second));
      uncounted -= Math.abs(weight);
    }
    return Math.abs(margin) < minMargin ? 0 : (int) Math.signum(margin);
  }

  /** Tests all predictors on the item at a rank of a sorted list, against a few other items. */
  void learn(RankedList list, int rank) {
    int others = list.size() - 1;
    if (others == 0 || random.nextInt(list.size()) >= SUBSAMPLE_AFTER) {
      return;
    }
    int pairs = Math.min(PAIRS_PER_ITEM, others);
    int offset = random.nextInt(others);
    for (int pair = 0; pair < pairs; pair++) {
      int other = (int) ((offset + (long) pair * others / pairs) % others);
      other += other >= rank ? 1 : 0;
      boolean swapped = random.nextBoolean();
      int first = swapped ? other : rank;
      int second = swapped ? rank : other;
      for (int predictor = 0; predictor < predictors.size(); predictor++) {
        int answer = predictors.get(predictor).compare(list.get(first), list.get(second));
        weights.record(predictor, Integer.signum(answer) * Integer.compare(first, second));
      }
    }
    weights.update();
    total = weights.total();
  }

  double[] shares() {
    return weights.shares();
  }
}

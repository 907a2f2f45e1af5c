package org.lasort.internal.core.frugal.multi;

import java.util.List;
import java.util.Random;
import org.lasort.IndexComparator;
import org.lasort.internal.core.model.multi.VoteWeights;
import org.lasort.internal.core.support.RankedList;

/**
 * Several predictors as one. They vote, the heaviest first, until the rest could not turn the
 * result. Their {@link VoteWeights} come from pairs of the items already placed.
 */
final class WeightedVote implements IndexComparator {
  /**
   * Each predictor is examined on at most so many pairs for an item, which the budget must spare.
   */
  static final int PAIRS_PER_ITEM = 4;

  /** So many items are all examined; after them one in {@code placed / this}. */
  private static final int EXAMINED_IN_FULL = 256;

  /**
   * In log-odds. A closer vote is given as "cannot tell", since the search trusts all answers
   * alike. Where no predictor weighs twice this, half the heaviest is enough.
   */
  private static final double LEAST_LEAD = 1.2;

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
    double lead = 0;
    double open = total;
    double least = Math.min(LEAST_LEAD, Math.abs(weights.weight(weights.heaviest(0))) / 2);
    for (int k = 0; k < predictors.size() && Math.abs(lead) - open < least; k++) {
      int predictor = weights.heaviest(k);
      double weight = weights.weight(predictor);
      lead += weight * Integer.signum(predictors.get(predictor).compare(first, second));
      open -= Math.abs(weight);
    }
    return Math.abs(lead) < least ? 0 : (int) Math.signum(lead);
  }

  /** Examines all predictors on the item at a rank of a sorted list, against a few others. */
  void learn(RankedList list, int rank) {
    int others = list.size() - 1;
    if (others == 0 || random.nextInt(list.size()) >= EXAMINED_IN_FULL) {
      return;
    }
    int pairs = Math.min(PAIRS_PER_ITEM, others);
    int offset = random.nextInt(others);
    for (int pair = 0; pair < pairs; pair++) {
      int other = (int) ((offset + (long) pair * others / pairs) % others);
      other += other >= rank ? 1 : 0;
      boolean turned = random.nextBoolean();
      int first = turned ? other : rank;
      int second = turned ? rank : other;
      for (int predictor = 0; predictor < predictors.size(); predictor++) {
        int answer = predictors.get(predictor).compare(list.get(first), list.get(second));
        weights.note(predictor, Integer.signum(answer) * Integer.compare(first, second));
      }
    }
    weights.update();
    total = weights.total();
  }

  double[] shares() {
    return weights.shares();
  }
}

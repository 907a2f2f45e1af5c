package org.lasort;

import org.lasort.internal.core.frugal.dirty.FrugalDirtySort;
import org.lasort.internal.core.frugal.multi.FrugalMultiSort;
import org.lasort.internal.core.paper.dirty.DirtyCleanSort;
import org.lasort.internal.core.paper.dirty.HedgeSort;
import org.lasort.internal.core.paper.dirty.VotingSort;

/**
 * Sorters that use a cheap, unreliable <em>dirty</em> comparator to save calls of the true,
 * <em>clean</em> one. Choose {@link #frugal(long)} for the fewest clean comparisons, or {@link
 * #frugalMulti} if there are several predictors. Dirty-Clean Sort, voting and Hedge are from Bai
 * and Coester, <i>Sorting with Predictions</i> (NeurIPS 2023). All keep the {@linkplain org.lasort
 * contract of this package}.
 */
public final class DirtySorters {
  private DirtySorters() {}

  /**
   * Returns the sorter that makes the fewest clean comparisons. It learns how the dirty comparator
   * errs while it sorts, and calls it at most 4 n log2 n times in all.
   *
   * @param seed fixes the random choices
   * @return the sorter for costly clean comparators
   */
  public static DirtySorter frugal(long seed) {
    return new FrugalDirtySort(seed);
  }

  /**
   * Returns {@link #frugal(long)} with your own limit on the calls of the dirty comparator.
   *
   * @param seed fixes the random choices
   * @param dirtyPerItem a sort of n items makes at most {@code n * dirtyPerItem} dirty comparisons
   * @return the sorter for costly clean comparators
   * @throws IllegalArgumentException if {@code dirtyPerItem} is negative
   */
  public static DirtySorter frugal(long seed, int dirtyPerItem) {
    return new FrugalDirtySort(seed, dirtyPerItem);
  }

  /**
   * Returns the sorter that makes the fewest clean comparisons with several predictors or scores.
   * It learns from the items already placed how far to trust each, and combines them. It calls each
   * predictor at most 4 n log2 n times, and takes O(n) memory for each.
   *
   * @param seed fixes the random choices
   * @return the sorter for costly clean comparators
   */
  public static MultiPredictorSorter frugalMulti(long seed) {
    return new FrugalMultiSort(seed);
  }

  /**
   * Returns Dirty-Clean Sort. For each item it makes O(log n) dirty and O(log(error + 2)) clean
   * comparisons in expectation, where the error counts the wrong dirty answers about that item.
   *
   * @param seed fixes the random choices
   * @return the sorter of Theorem 1.1, with galloping verification
   */
  public static DirtySorter dirtyClean(long seed) {
    return new DirtyCleanSort(seed, /* galloping= */ true);
  }

  /**
   * Returns {@link #dirtyClean} with a verification that walks back one step at a time. It has the
   * same bound, and costs more when the dirty comparator is far off.
   *
   * @param seed fixes the random choices
   * @return the sorter of Algorithm 1
   */
  public static DirtySorter dirtyCleanLinear(long seed) {
    return new DirtyCleanSort(seed, /* galloping= */ false);
  }

  /**
   * Returns {@link #dirtyClean} on the majority of {@code 2k} calls, for a dirty comparator whose
   * calls err independently. A vote ends early once it is decided.
   *
   * @param seed fixes the random choices
   * @param k half the number of calls in a vote
   * @return the sorter of section 2.3
   * @throws IllegalArgumentException if {@code k} is less than 1
   */
  public static DirtySorter dirtyCleanVote(long seed, int k) {
    return new VotingSort(seed, k);
  }

  /**
   * Returns {@link #dirtyClean} with k predictors. It learns which is best, and needs about as many
   * clean comparisons as that one alone would, for O(k log n) dirty comparisons per item. It
   * estimates each predictor's loss, so this is measured and not proved; see {@link #hedgeExact}.
   *
   * @param seed fixes the random choices
   * @return the sorter of section 2.4, with an estimated loss
   */
  public static MultiPredictorSorter hedge(long seed) {
    return new HedgeSort(seed, HedgeSort.Loss.REPLAYED);
  }

  /**
   * Returns {@link #hedge} with the paper's exact loss, which asks every predictor about every pair
   * of items. That takes k n^2 / 2 dirty comparisons, so it is a reference for small n.
   *
   * @param seed fixes the random choices
   * @return the sorter of Theorem 1.2
   */
  public static MultiPredictorSorter hedgeExact(long seed) {
    return new HedgeSort(seed, HedgeSort.Loss.EXACT);
  }
}

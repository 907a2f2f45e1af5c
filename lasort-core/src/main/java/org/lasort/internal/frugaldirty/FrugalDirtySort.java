package org.lasort.internal.frugaldirty;

import java.util.function.IntToLongFunction;
import org.lasort.DirtySorter;
import org.lasort.IndexComparator;
import org.lasort.internal.order.Arguments;

/**
 * Sorts with few clean comparisons by learning how the dirty comparator, the judge, errs.
 *
 * <p>Items enter a sorted list in random order. For each, a {@link DirtySearch} builds a {@link
 * Posterior} over the gaps of the list, trusting each answer as far as the {@link JudgeModel} says.
 * Clean comparisons at the median of the calibrated {@link Forecast} then find the true gap. That
 * takes two comparisons even if the judge is right, so once it has earned some trust, the items of
 * which it is sure are only drafted into the list, and one {@link DraftCheck} corrects the draft at
 * about one comparison each. {@link Insertions} runs these stages.
 *
 * <p>An insertion among m keys takes at most 2 log2(m + 1) + 22 clean comparisons whatever the
 * judge says, and the check of the draft O(n log n) in all. The method is not in the paper;
 * docs/frugal-dirty.md explains it.
 */
public final class FrugalDirtySort implements DirtySorter {
  private final long seed;
  private final IntToLongFunction budget;

  /** A sorter that asks the judge at most 4 n log2 n times in all. */
  public FrugalDirtySort(long seed) {
    this.seed = seed;
    budget = n -> (long) (4.0 * n * StrictMath.log(Math.max(1, n)) / StrictMath.log(2));
  }

  /** A sorter that asks the judge at most {@code n * dirtyPerItem} times in all. */
  public FrugalDirtySort(long seed, int dirtyPerItem) {
    if (dirtyPerItem < 0) {
      throw new IllegalArgumentException(
          "dirtyPerItem is " + dirtyPerItem + ": give a budget of 0 or more");
    }
    this.seed = seed;
    budget = n -> (long) n * dirtyPerItem;
  }

  @Override
  public int[] order(int n, IndexComparator dirty, IndexComparator clean) {
    Arguments.checkDirty(n, dirty, clean);
    return new Insertions(n, dirty, clean, seed, budget.applyAsLong(n)).order();
  }
}

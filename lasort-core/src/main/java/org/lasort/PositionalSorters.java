package org.lasort;

import org.lasort.internal.core.fast.AutoSort;
import org.lasort.internal.core.fast.FastSort;
import org.lasort.internal.core.frugal.FrugalSort;
import org.lasort.internal.core.paper.positional.DoubleHooverSort;
import org.lasort.internal.core.paper.positional.FingerSort;
import org.lasort.internal.core.support.Tasks;

/**
 * Sorters that use a predicted position or score for each item. Start with {@link #auto()}. For the
 * same comparisons in every run, choose {@link #frugal()} for a costly comparator and {@link
 * #fast()} for a cheap one; the rest are the algorithms of Bai and Coester, <i>Sorting with
 * Predictions</i> (NeurIPS 2023). All keep the {@linkplain org.lasort contract of this package}.
 */
public final class PositionalSorters {
  private PositionalSorters() {}

  /**
   * Returns the sorter that aims at the least time on one thread, whatever a comparison costs. It
   * times a few comparisons and watches how the predictions err, and chooses its method by both. So
   * its comparisons may differ from run to run; its result does not.
   *
   * @return the sorter to start with
   */
  public static PositionalSorter auto() {
    return new AutoSort(System::nanoTime);
  }

  /**
   * Returns the sorter that makes the fewest comparisons. It learns how the predictions err while
   * it sorts.
   *
   * @return the sorter for costly comparators
   */
  public static PositionalSorter frugal() {
    return new FrugalSort();
  }

  /**
   * Returns the sorter that aims at the least time on one thread when a comparison is as cheap as
   * comparing two numbers.
   *
   * @return the sorter for cheap comparators
   */
  public static PositionalSorter fast() {
    return new FastSort(Tasks.SEQUENTIAL);
  }

  /**
   * Returns a fork/join version of {@link #fast()}. The comparator is called from several threads
   * at once.
   *
   * @return the sorter for cheap comparators and large inputs
   */
  public static PositionalSorter fastParallel() {
    return new FastSort(Tasks.PARALLEL);
  }

  /**
   * Returns Displacement Sort. It takes O(log(error + 2)) comparisons and time for each item, where
   * the error is the distance from its predicted to its true position.
   *
   * @return the sorter of Theorem 1.3
   */
  public static PositionalSorter displacement() {
    return FingerSort.DISPLACEMENT;
  }

  /**
   * Returns Double-Hoover Sort. It makes O(log(error + 2)) comparisons for each item, where the
   * error is the lesser of its left and right errors.
   *
   * @return the sorter of Theorem 1.4
   */
  public static PositionalSorter doubleHoover() {
    return new DoubleHooverSort();
  }

  /**
   * Returns the one-sided sort that inserts from the left. It makes O(log(error + 2)) comparisons
   * for each item, where the error counts the greater items that were predicted no later.
   *
   * @return the first sorter of section 3.2
   */
  public static PositionalSorter oneSidedLeft() {
    return FingerSort.ONE_SIDED_LEFT;
  }

  /**
   * Returns the mirror image of {@link #oneSidedLeft()}: the error counts the lesser items that
   * were predicted no earlier.
   *
   * @return the second sorter of section 3.2
   */
  public static PositionalSorter oneSidedRight() {
    return FingerSort.ONE_SIDED_RIGHT;
  }
}

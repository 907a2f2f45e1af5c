package org.lasort.internal.report.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;

/**
 * Reduces the measurements of one fork to a single time for each sorter. In a fork the sorters take
 * turns, round after round, and a sorter's time is the 10th percentile of its turns. It is
 * interpolated linearly between the fastest turn, at 0, and the slowest, at 100, as R and NumPy do
 * by default. So it has the same meaning for any number of turns.
 *
 * <p>The median would not do. Other work on the host can only slow a turn down. On a shared host it
 * slows about half of the turns by a third, on each core separately, so the median jumps between
 * two speeds. Taking turns gives all sorters the same chance of an undisturbed turn, and their best
 * turns repeat to within a few percent.
 */
public final class Turns {
  /** The minimum is avoided, because that turn may have had the easiest of the rotating inputs. */
  private static final double PERCENTILE = 10;

  private Turns() {}

  /**
   * Returns each sorter's time for the fork.
   *
   * @param ns positive times, indexed by sorter and then by round; there must be at least one round
   */
  public static double[] forkTimes(double[][] ns) {
    for (double[] turns : ns) {
      if (turns.length == 0
          || turns.length != ns[0].length
          || !Arrays.stream(turns).allMatch(time -> time > 0 && Double.isFinite(time))) {
        throw new IllegalArgumentException("each sorter needs a positive time in every round");
      }
    }
    // Commons Math's default estimate would be the minimum of fewer than ten turns.
    Percentile percentile = new Percentile(PERCENTILE).withEstimationType(EstimationType.R_7);
    return Arrays.stream(ns).mapToDouble(percentile::evaluate).toArray();
  }
}

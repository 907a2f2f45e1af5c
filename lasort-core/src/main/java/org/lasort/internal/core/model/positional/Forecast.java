package org.lasort.internal.core.model.positional;

import org.lasort.internal.core.model.RankDistribution;

/**
 * What an {@link Expert} predicts for one arrival. Rank r is the interval from r to r + 1 on a
 * line. Its first part stands for the gap below key r, and the rest for the key itself.
 */
interface Forecast extends RankDistribution {
  /** The weight of the line up to a point, in any unit and from any start. */
  double below(double point);

  /** Tells the expert the true rank, of an item that is its own with some chance. */
  default void teach(int rank, double chance) {}

  /** The weight of the ranks {@code low..high}. */
  default double weight(int low, int high) {
    return below(high + 1.0) - below(low);
  }
}

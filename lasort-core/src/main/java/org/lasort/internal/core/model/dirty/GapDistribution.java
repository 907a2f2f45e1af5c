package org.lasort.internal.core.model.dirty;

import java.util.Arrays;
import org.lasort.internal.core.model.RankDistribution;

/**
 * What the {@link GapModel} predicts for one item: a piecewise constant mixture, plus a uniform
 * density that stands for plain bisection. The masses are not normalised.
 */
public final class GapDistribution implements RankDistribution {
  /** Saves time: above these odds for plain bisection, exact medians would save under 0.1%. */
  private static final double BISECTION_ODDS_CUTOFF = 8;

  /** The first gap of each piece, and then the number of gaps. */
  private final int[] starts;

  private final double[] massesBefore;
  private final int pieces;

  /** What plain bisection adds to the mass of each gap. */
  private final double uniformDensity;

  // For GapModel.learn: the context of this prediction, and the gap at the centre of its rings.
  final int context;
  final int centre;

  GapDistribution(
      int[] starts,
      double[] massesBefore,
      int pieces,
      double uniformOdds,
      int context,
      int centre) {
    this.starts = starts;
    this.massesBefore = massesBefore;
    this.pieces = pieces;
    this.context = context;
    this.centre = centre;
    uniformDensity = uniformOdds * meanDensity();
  }

  int gaps() {
    return starts[pieces];
  }

  double meanDensity() {
    return massesBefore[pieces] / gaps();
  }

  double mixtureDensity(int gap) {
    int found = Arrays.binarySearch(starts, 0, pieces, gap);
    return densityOf(found >= 0 ? found : ~found - 1);
  }

  @Override
  public double probability(int rank) {
    return (mixtureDensity(rank) + uniformDensity)
        / (massesBefore[pieces] + uniformDensity * gaps());
  }

  @Override
  public Medians medians() {
    if (uniformDensity > BISECTION_ODDS_CUTOFF * meanDensity()) {
      return (low, high) -> (low + high - 1) >>> 1;
    }
    return new Medians() {
      // The pieces that hold the lowest and the highest gap still possible.
      private int first;
      private int last = pieces - 1;

      @Override
      public int next(int low, int high) {
        while (starts[first + 1] <= low) {
          first++;
        }
        while (starts[last] > high) {
          last--;
        }
        // The pivot is the key just below the cut.
        return (first == last ? (low + high + 1) >>> 1 : medianCut(low, first, high, last)) - 1;
      }
    };
  }

  private int medianCut(int low, int first, int high, int last) {
    double half = (massBefore(low, first) + massBefore(high + 1, last)) / 2;
    int piece = first;
    while (piece < last && massBefore(piece + 1) <= half) {
      piece++;
    }
    double within = (half - massBefore(piece)) / (densityOf(piece) + uniformDensity);
    return Math.max(low + 1, Math.min(high, starts[piece] + (int) (within + 0.5)));
  }

  private double densityOf(int piece) {
    return (massesBefore[piece + 1] - massesBefore[piece]) / (starts[piece + 1] - starts[piece]);
  }

  private double massBefore(int piece) {
    return massesBefore[piece] + uniformDensity * starts[piece];
  }

  private double massBefore(int gap, int piece) {
    return massBefore(piece) + (densityOf(piece) + uniformDensity) * (gap - starts[piece]);
  }
}

package org.lasort.internal.core.model.positional;

/** Several forecasts for one arrival, added up. */
final class Mixture implements Forecast {
  /** A part that has less than this share in a landing is not taught it. */
  private static final double LEAST_TAUGHT = 0.05;

  /** An outermost gap with this share is asked about first: one question then ends the search. */
  private static final double OUTERMOST = 0.38;

  private final Arrival arrival;
  private final double gapShare;
  private final Forecast[] parts;
  private final double[] factors;
  private int count;

  /** An empty mixture with room for so many parts. All are added before it is read. */
  Mixture(Arrival arrival, double gapShare, int mostParts) {
    this.arrival = arrival;
    this.gapShare = gapShare;
    parts = new Forecast[mostParts];
    factors = new double[mostParts];
  }

  /** Adds a part, with its weights multiplied by a factor. */
  void add(Forecast part, double factor) {
    parts[count] = part;
    factors[count++] = factor;
  }

  /** Itself, or its only part, whose medians are quicker to find. */
  Forecast simplified() {
    return count == 1 ? parts[0] : this;
  }

  @Override
  public double below(double point) {
    double sum = 0;
    for (int at = 0; at < count; at++) {
      sum += factors[at] * parts[at].below(point);
    }
    return sum;
  }

  @Override
  public double probability(int rank) {
    return weight(rank, rank) / weight(arrival.low(), arrival.high());
  }

  @Override
  public void teach(int rank, double chance) {
    double whole = weight(rank, rank);
    for (int at = 0; at < count; at++) {
      double share = factors[at] * parts[at].weight(rank, rank) / whole;
      if (share > LEAST_TAUGHT) {
        parts[at].teach(rank, chance * share);
      }
    }
  }

  @Override
  public Medians medians() {
    return this::median;
  }

  /** The key nearest to the point that halves the weight. Of the last rank, the gap is open. */
  private int median(int low, int high) {
    double start = below(low);
    double end = below(high + gapShare);
    double top = end - below(high);
    double bottom = below(low + gapShare) - start;
    if (Math.max(top, bottom) > OUTERMOST * (end - start)) {
      return top > bottom ? high - 1 : low;
    }
    double half = (start + end) / 2;
    int least = low;
    int greatest = high - 1;
    while (least < greatest) {
      int middle = (least + greatest + 1) >>> 1;
      if (below(middle + gapShare / 2) <= half) {
        least = middle;
      } else {
        greatest = middle - 1;
      }
    }
    return least;
  }
}

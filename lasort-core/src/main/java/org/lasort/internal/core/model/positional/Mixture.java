package org.lasort.internal.core.model.positional;

/** A weighted sum of several forecasts for one item. */
final class Mixture implements Forecast {
  /** A component that explains less than this share of an observed rank is not trained on it. */
  private static final double MIN_RESPONSIBILITY = 0.05;

  /** A first or last gap with this share is tested first, as one question may end the search. */
  private static final double MIN_END_GAP_SHARE = 0.38;

  private final InsertionQuery query;
  private final double gapFraction;
  private final Forecast[] components;
  private final double[] factors;
  private int count;

  /** Creates an empty mixture. All components must be added before it is read. */
  Mixture(InsertionQuery query, double gapFraction, int capacity) {
    this.query = query;
    this.gapFraction = gapFraction;
    components = new Forecast[capacity];
    factors = new double[capacity];
  }

  void add(Forecast component, double factor) {
    components[count] = component;
    factors[count++] = factor;
  }

  /** Returns the only component if there is just one, since its medians are faster to find. */
  Forecast simplified() {
    return count == 1 ? components[0] : this;
  }

  @Override
  public double cumulative(double point) {
    double sum = 0;
    for (int at = 0; at < count; at++) {
      sum += factors[at] * components[at].cumulative(point);
    }
    return sum;
  }

  @Override
  public double probability(int rank) {
    return weight(rank, rank) / weight(query.low(), query.high());
  }

  @Override
  public void train(int rank, double probability) {
    double total = weight(rank, rank);
    for (int at = 0; at < count; at++) {
      double responsibility = factors[at] * components[at].weight(rank, rank) / total;
      if (responsibility > MIN_RESPONSIBILITY) {
        components[at].train(rank, probability * responsibility);
      }
    }
  }

  @Override
  public Medians medians() {
    return this::median;
  }

  /** The key nearest to the weighted median. The item is known to be less than key {@code high}. */
  private int median(int low, int high) {
    double start = cumulative(low);
    double end = cumulative(high + gapFraction);
    double top = end - cumulative(high);
    double bottom = cumulative(low + gapFraction) - start;
    if (Math.max(top, bottom) > MIN_END_GAP_SHARE * (end - start)) {
      return top > bottom ? high - 1 : low;
    }
    double half = (start + end) / 2;
    int left = low;
    int right = high - 1;
    while (left < right) {
      int middle = (left + right + 1) >>> 1;
      if (cumulative(middle + gapFraction / 2) <= half) {
        left = middle;
      } else {
        right = middle - 1;
      }
    }
    return left;
  }
}

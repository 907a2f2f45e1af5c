package org.lasort.internal.core.model.positional;

/** So many ranks, each as likely as another. A search in it is plain bisection. */
record Uniform(int ranks) implements Forecast {
  /** Expects nothing of the predictions. With it in the lead, the sort is binary insertion. */
  static final Expert EXPERT = (arrival, gapShare) -> new Uniform(arrival.ranks());

  @Override
  public double probability(int rank) {
    return 1.0 / ranks;
  }

  @Override
  public double below(double point) {
    return point;
  }

  @Override
  public Medians medians() {
    return (low, high) -> (low + high) >>> 1;
  }
}

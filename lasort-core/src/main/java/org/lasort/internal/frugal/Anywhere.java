package org.lasort.internal.frugal;

/** Expects nothing of the predictions. With it in the lead, the sort is binary insertion. */
final class Anywhere implements Expert {
  @Override
  public void expect(Arrival arrival) {}

  @Override
  public void guide(Arrival arrival, Search search) {}

  @Override
  public double probability(Arrival arrival, int rank) {
    return 1.0 / (arrival.high - arrival.low + 1);
  }

  @Override
  public void learn(Arrival arrival, int rank) {}

  @Override
  public void track(Arrival arrival, int rank, boolean newKey) {}
}

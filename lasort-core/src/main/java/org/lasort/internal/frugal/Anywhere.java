package org.lasort.internal.frugal;

/** Expects nothing of the predictions. With it in the lead, the sort is binary insertion. */
final class Anywhere implements Expert {
  @Override
  public void guide(Arrival arrival, Search search) {}

  @Override
  public double learn(Arrival arrival, int rank) {
    return 1.0 / (arrival.high - arrival.low + 1);
  }

  @Override
  public void track(int rank, boolean newKey) {}
}

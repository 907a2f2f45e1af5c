package org.lasort.internal.frugal;

/** One idea of where the next item will land. */
interface Expert {
  /** Narrows the search by the questions that this expert thinks best; bisection does the rest. */
  void guide(Arrival arrival, Search search);

  /** Returns the probability that this expert gave to the rank found, and then learns from it. */
  double learn(Arrival arrival, int rank);

  /** Notes that an item landed at a rank, as a new key or as one more of the key there. */
  void track(int rank, boolean newKey);
}

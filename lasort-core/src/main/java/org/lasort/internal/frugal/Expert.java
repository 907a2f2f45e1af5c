package org.lasort.internal.frugal;

/**
 * One idea of where the next item will land. An expert may miss any number of arrivals while it
 * rests; it must find its feet again by tracking those that follow.
 */
interface Expert {
  /** Gets ready for the search of an item. The next three methods are about that item. */
  void expect(Arrival arrival);

  /** Narrows the search by the questions that this expert thinks best; bisection does the rest. */
  void guide(Arrival arrival, Search search);

  /** The probability that this expert gives to a rank. */
  double probability(Arrival arrival, int rank);

  /** Learns from the rank that the search found. */
  void learn(Arrival arrival, int rank);

  /** Notes that an item landed, searched for or not, as a new key or as one more of an old one. */
  void track(Arrival arrival, int rank, boolean newKey);
}

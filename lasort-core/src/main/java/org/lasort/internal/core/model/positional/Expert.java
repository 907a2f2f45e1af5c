package org.lasort.internal.core.model.positional;

/**
 * One idea of where the next item will land. Between scoring periods an expert may be told of no
 * landing at all, so it must be able to recover from the last few alone.
 */
interface Expert {
  /** Where the item will land, if that share of the items falls between keys and not on one. */
  Forecast predict(Arrival arrival, double gapShare);

  /** Notes a landing among so many keys, searched for or not, as a new key or on an old one. */
  default void track(int keyCount, int rank, boolean newKey) {}

  /** Notes that only the first so many keys are left in the list. */
  default void truncate(int keyCount) {}
}

package org.lasort.internal.frugal;

import org.lasort.IndexComparator;

/**
 * Asks every clean comparison, and keeps the worst case close to that of binary insertion.
 *
 * <p>The balance starts at n. Each comparison takes one, and each placed item pays in the most that
 * a binary search for it could have cost. Bisection therefore pays for itself, and any other
 * question is a bet that may be made only while the balance is positive.
 */
final class Budget {
  private final IndexComparator clean;
  private long balance;

  Budget(int items, IndexComparator clean) {
    this.clean = clean;
    this.balance = items;
  }

  /** The clean comparison. */
  int ask(int item, int other) {
    balance--;
    return clean.compare(item, other);
  }

  boolean allowsBet() {
    return balance > 0;
  }

  /** Whether so many questions may be bet at once. */
  boolean allowsBets(int questions) {
    return balance >= questions;
  }

  /** Pays in for an item that was placed among so many keys. */
  void earn(int keys) {
    balance += Bits.length(keys);
  }
}

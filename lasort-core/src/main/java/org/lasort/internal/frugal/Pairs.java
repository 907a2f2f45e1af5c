package org.lasort.internal.frugal;

/**
 * Learns when two items with the same prediction are better compared with each other first.
 *
 * <p>Their order is a coin flip, which a question to each about the list wastes: an answer that is
 * nearly certain costs a whole comparison too. With the lesser placed first, the other often needs
 * none. Where searches are long their questions are all near even, and the detour only loses.
 */
final class Pairs {
  /** Searches of about this many questions neither gain nor lose, on classes and on noise. */
  private static final double BREAK_EVEN = 2.75;

  private final RunningMean questions = new RunningMean(2, 8, 64);

  boolean areWorthOrdering() {
    return questions.get() < BREAK_EVEN;
  }

  /** Notes a search of so many questions. */
  void track(int asked) {
    questions.add(asked);
  }
}

package org.lasort.internal.core.fast;

/** What a comparison is taken to cost, by which a sort chooses its methods. */
@FunctionalInterface
interface ComparisonCost {
  /** A comparison of two numbers. */
  ComparisonCost LEAST = () -> 1;

  /** The cost of a call whose items are in the cache; at least 1. */
  double nanos();

  /** Shows a run whose last items are in the cache, once in each block. */
  default void observe(GrowingRun<?> run) {}

  /** Whether several comparisons cost less than one mispredicted branch. */
  default boolean isCheap() {
    return nanos() < 5;
  }

  /** Whether it is not cheap, but so short that a processor can work on two at once. */
  default boolean canOverlap() {
    return !isCheap() && nanos() < 20;
  }

  /** Whether branches and cache misses are little beside it. */
  default boolean isCostly() {
    return nanos() >= 100;
  }
}

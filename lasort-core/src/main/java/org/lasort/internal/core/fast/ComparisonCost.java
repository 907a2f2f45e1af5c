package org.lasort.internal.core.fast;

import org.jspecify.annotations.Nullable;

/** What a comparison is taken to cost, by which a sort chooses its methods. */
@FunctionalInterface
interface ComparisonCost {
  /** A comparison of two numbers. */
  ComparisonCost LEAST = () -> 1;

  /** About the cost of a mispredicted branch. */
  int CHEAP_NANOS = 5;

  int COSTLY_NANOS = 100;

  /** The cost of a call whose items are in the cache; at least 1. */
  double nanos();

  /** Shows a run whose last items are in the cache, once in each block. */
  default <E extends @Nullable Object> void observe(GrowingRun<E> run) {}

  /** Whether several comparisons cost less than one mispredicted branch. */
  default boolean isCheap() {
    return nanos() < CHEAP_NANOS;
  }

  /** Whether it is not cheap, but two at once take a processor little longer than one. */
  default boolean canOverlap() {
    return false;
  }

  /** Whether it waits for memory beyond its items' first bytes, which only a call can prefetch. */
  default boolean readsFurther() {
    return false;
  }

  /** Whether branches and cache misses are little beside it. */
  default boolean isCostly() {
    return nanos() >= COSTLY_NANOS;
  }
}

package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Learns what a comparison costs during one sort, by timing a few that are made for the purpose.
 */
final class CostMeter implements ComparisonCost {
  /** From this many items a sample is of full size, which tells whether the comparator branches. */
  static final int LEAST_FULLY_SAMPLED = 512;

  /** A first call may take this long for its cache misses alone. */
  private static final int COLD_NANOS = 400;

  /** A sample aims to last this long, which even a coarse clock can tell. */
  private static final int SAMPLE_NANOS = 2000;

  /** One for each bit of an int. */
  private static final int MOST_CALLS = 32;

  /** A sample makes at most one call for so many items of the list. */
  private static final int ITEMS_PER_CALL = LEAST_FULLY_SAMPLED / MOST_CALLS;

  /** A sample goes round so many items. */
  private static final int NEIGHBOURS = 8;

  /** Samples are taken in blocks 1, 2 and 4, and then in one of every so many. */
  private static final int PERIOD = 8;

  /** From here a comparison is too long for a processor to work on two at once. */
  private static final int OVERLAP_NANOS = 40;

  /** A comparator branches on its answer if random answers make it slower by this share. */
  private static final double BRANCH_PENALTY = 0.2;

  private static final Comparator<@Nullable Object> EMPTY = (a, b) -> a == b ? 0 : 1;

  private final LongSupplier clock;
  private final int mostCalls;
  private int blocks;
  private double lastSample;
  private double nanos;

  /** The running mean of that share; NaN until it is known. */
  private double penalty = Double.NaN;

  /** Takes the answers, so that the JIT compiler does not drop their calls. */
  int unused;

  /** For a sort of n items, whose first comparison took {@code firstNanos}. */
  CostMeter(LongSupplier clock, int n, long firstNanos) {
    this.clock = clock;
    mostCalls = Math.min(MOST_CALLS, n / ITEMS_PER_CALL);
    lastSample = Math.max(LEAST.nanos(), (double) firstNanos);
    nanos = firstNanos < COLD_NANOS ? LEAST.nanos() : lastSample;
  }

  @Override
  public double nanos() {
    return nanos;
  }

  @Override
  public boolean canOverlap() {
    return penalty < BRANCH_PENALTY && !isCheap() && nanos < OVERLAP_NANOS;
  }

  @Override
  public <E extends @Nullable Object> void observe(GrowingRun<E> run) {
    blocks++;
    boolean due = blocks % PERIOD == 0 || blocks == 1 || blocks == 2 || blocks == 4;
    if (due && run.size() > 1 && mostCalls > 0) {
      measure(run.greatest(NEIGHBOURS), run.elements.clean);
    }
  }

  /** Takes a sample of the first items, ahead of the sort and in place of its first samples. */
  <E extends @Nullable Object> void observeEarly(E[] items, Comparator<? super E> clean) {
    blocks = 2;
    measure(Arrays.copyOf(items, NEIGHBOURS), clean);
  }

  private <E extends @Nullable Object> void measure(E[] neighbours, Comparator<? super E> clean) {
    double before = lastSample;
    sample(neighbours, clean);
    if (lastSample > 2 * before) {
      sample(neighbours, clean);
    }
  }

  private <E extends @Nullable Object> void sample(E[] neighbours, Comparator<? super E> clean) {
    int calls = Math.min(mostCalls, 1 + (int) (SAMPLE_NANOS / lastSample));
    if (mostCalls == MOST_CALLS) {
      time(neighbours, clean, calls, 0); // The code, too, must be in the cache.
    }
    long steady = time(neighbours, clean, calls, 0);
    // The loop has a cost of its own, which is high while it is not compiled.
    long empty = time(neighbours, EMPTY, calls, 0);
    double sample = Math.max(LEAST.nanos(), (steady - empty) / (double) calls);
    // A pause only ever adds time, so a rise is believed the second time.
    nanos = Math.min(sample, lastSample);
    lastSample = sample;
    if (mostCalls == MOST_CALLS && !isCheap() && nanos < OVERLAP_NANOS) {
      // The bits differ from sort to sort, or a processor would learn them.
      int swaps = Long.hashCode(clock.getAsLong() * 0x9E3779B97F4A7C15L);
      double share = (time(neighbours, clean, calls, swaps) - steady) / (calls * sample);
      share = Math.max(-BRANCH_PENALTY, Math.min(3 * BRANCH_PENALTY, share));
      penalty = Double.isNaN(penalty) ? share : (penalty + share) / 2;
    }
  }

  /** Times some calls. Bit k of {@code swaps} says whether call k has its items the other way. */
  private <E extends @Nullable Object> long time(
      E[] neighbours, Comparator<? super E> clean, int calls, int swaps) {
    long start = clock.getAsLong();
    int answers = 0;
    int item = 0;
    for (int call = 0; call < calls; call++) {
      item = item + 1 < neighbours.length ? item + 1 : 1;
      int swap = (swaps >>> call) & 1;
      answers += clean.compare(neighbours[item - swap], neighbours[item - 1 + swap]);
    }
    unused = answers;
    return clock.getAsLong() - start;
  }
}

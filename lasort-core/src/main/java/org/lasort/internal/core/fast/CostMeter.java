package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.core.ground.Items;

/**
 * Learns what a comparison costs during one sort, by timing a few that are made for the purpose.
 */
final class CostMeter implements ComparisonCost {
  /** From this many items a sample is of full size. */
  static final int LEAST_FULLY_SAMPLED = 512;

  /** A first call may take this long for its cache misses alone. */
  private static final int COLD_NANOS = 400;

  /** A sample aims to last this long, which even a coarse clock can tell. */
  private static final int SAMPLE_NANOS = 2000;

  private static final int MOST_CALLS = 32;

  /** A sample makes at most one call for so many items of the list. */
  private static final int ITEMS_PER_CALL = LEAST_FULLY_SAMPLED / MOST_CALLS;

  /** A sample goes round so many items. */
  private static final int NEIGHBOURS = 8;

  /** Samples are taken in blocks 1, 2 and 4, and then in one of every so many. */
  private static final int PERIOD = 8;

  /** From here a comparison is too long for a processor to work on two at once. */
  private static final int OVERLAP_NANOS = 40;

  /** Overlap pays if calls that wait for each other take so many times as long as others. */
  private static final double LEAST_SLOWDOWN = 1.5;

  /**
   * A list up to this long is short. Calls that only prefetch would cost it more than they save.
   * Overlap is taken on trust: the samples are too few.
   */
  private static final int LONGEST_SHORT = 1 << 14;

  /** A comparator reads further if a first call on an item takes so many times as long. */
  private static final double LEAST_COLD_SLOWDOWN = 2;

  private static final Comparator<@Nullable Object> EMPTY = (a, b) -> a == b ? 0 : 1;

  private final LongSupplier clock;
  private final int mostCalls;
  private final int n;
  private int blocks;
  private double lastSample;
  private double nanos;

  // The running means of those slowdowns; NaN until they are known.
  private double slowdown = Double.NaN;
  private double coldSlowdown = Double.NaN;

  /** Takes the answers, so that the JIT compiler does not drop their calls. */
  int unused;

  /** For a sort of n items, whose first comparison took {@code firstNanos}. */
  CostMeter(LongSupplier clock, int n, long firstNanos) {
    this.clock = clock;
    this.n = n;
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
    boolean overlaps = isOverlapKnown() ? slowdown > LEAST_SLOWDOWN : n >= LEAST_FULLY_SAMPLED;
    return overlaps && !isCheap() && nanos < OVERLAP_NANOS;
  }

  @Override
  public boolean isOverlapKnown() {
    return n > LONGEST_SHORT;
  }

  @Override
  public boolean readsFurther() {
    return coldSlowdown > LEAST_COLD_SLOWDOWN && !isCheap() && !isCostly();
  }

  @Override
  public <E extends @Nullable Object> void observe(GrowingRun<E> run) {
    blocks++;
    boolean due = blocks % PERIOD == 0 || blocks == 1 || blocks == 2 || blocks == 4;
    if (due && run.size() > 1 && mostCalls > 0) {
      measure(run.greatest(NEIGHBOURS), run.elements.clean);
      if (n > LONGEST_SHORT && !isCheap() && !isCostly() && run.coming() > 2 * MOST_CALLS) {
        sampleCold(run);
      }
    }
  }

  /** Takes a sample of the first items, ahead of the sort and in place of its first samples. */
  <E extends @Nullable Object> void observeEarly(E[] items, Comparator<? super E> clean) {
    blocks = 2;
    E[] neighbours = Arrays.copyOf(items, NEIGHBOURS);
    Arrays.sort(neighbours, clean); // Mispredicted answers would make a cheap call look dearer.
    measure(neighbours, clean);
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
      time(neighbours, clean, calls, false); // The code, too, must be in the cache.
    }
    long steady = time(neighbours, clean, calls, false);
    // The loop has a cost of its own, which is high while it is not compiled.
    long empty = time(neighbours, EMPTY, calls, false);
    if (mostCalls == MOST_CALLS && steady > (long) calls * CHEAP_NANOS) {
      // It was cold, and could make the comparator look cheap.
      empty = Math.min(empty, time(neighbours, EMPTY, calls, false));
    }
    double sample = Math.max(LEAST.nanos(), (steady - empty) / (double) calls);
    // A pause only ever adds time, so a rise is believed the second time.
    nanos = Math.min(sample, lastSample);
    lastSample = sample;
    if (n > LONGEST_SHORT && !isCheap() && nanos < OVERLAP_NANOS) {
      double extra = (time(neighbours, clean, calls, true) - steady) / (calls * sample);
      slowdown = learn(slowdown, 1 + extra, LEAST_SLOWDOWN);
    }
  }

  /** Times the same calls twice, on coming items of which only the first bytes are loaded. */
  private <E extends @Nullable Object> void sampleCold(GrowingRun<E> run) {
    int from = run.next + run.coming() / 2;
    E[] unseen = Arrays.copyOfRange(run.items, from, from + MOST_CALLS + 1);
    for (E item : unseen) {
      Items.prefetch(item);
    }
    long first = time(unseen, run.elements.clean, MOST_CALLS, false);
    long second = time(unseen, run.elements.clean, MOST_CALLS, false);
    coldSlowdown = learn(coldSlowdown, first / (double) Math.max(1, second), LEAST_COLD_SLOWDOWN);
  }

  /** Updates a running mean. No one sample counts for more than another can undo. */
  private static double learn(double mean, double sample, double threshold) {
    double bounded = Math.max(1, Math.min(2 * threshold - 1, sample));
    return Double.isNaN(mean) ? bounded : (mean + bounded) / 2;
  }

  /**
   * Times some calls. If {@code chained}, the choice of each pair depends on the answer before, so
   * a call waits for the last. It need not wait for a comparator that branches on its answer, which
   * the processor then guesses.
   */
  private <E extends @Nullable Object> long time(
      E[] neighbours, Comparator<? super E> clean, int calls, boolean chained) {
    int zero = calls - Math.min(calls, mostCalls); // The JIT compiler cannot tell.
    long start = clock.getAsLong();
    int answers = 0;
    int item = 0;
    for (int call = 0; call < calls; call++) {
      item = item + 1 < neighbours.length ? item + 1 : 1;
      int delay = chained ? answers & zero : 0;
      answers += clean.compare(neighbours[item + delay], neighbours[item - 1 + delay]);
    }
    unused = answers;
    return clock.getAsLong() - start;
  }
}

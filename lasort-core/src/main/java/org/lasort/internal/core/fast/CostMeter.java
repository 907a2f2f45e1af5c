package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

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

  /** A comparator branches on its answer if one that is hard to guess takes so much longer. */
  private static final double LEAST_BRANCH_NANOS = 1.5;

  /** A list up to this long is short: its items stay in the cache once they are loaded. */
  private static final int LONGEST_SHORT = 1 << 14;

  /** A comparator reads further if a first call on an item takes so many times as long. */
  private static final double LEAST_COLD_SLOWDOWN = 2;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final Comparator<@Nullable Object> EMPTY = (a, b) -> a == b ? 0 : 1;

  private final LongSupplier clock;
  private final int mostCalls;
  private final int n;
  private int blocks;
  private double lastSample;
  private double nanos;

  // Running means of what a hard guess adds, and of the cold slowdown; NaN until they are known.
  private double branchNanos = Double.NaN;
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
    return branchNanos < LEAST_BRANCH_NANOS && !isCheap() && nanos < OVERLAP_NANOS;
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
        int from = run.next + run.coming() / 2;
        double slowdown = sampleCold(run.items, from, MOST_CALLS, run.elements.clean);
        coldSlowdown = learn(coldSlowdown, slowdown, LEAST_COLD_SLOWDOWN, 1);
      }
    }
  }

  /**
   * Whether the items of a short list, in input order, are better loaded by comparing them. A
   * longer list would leave the cache again.
   */
  <E extends @Nullable Object> boolean needsLoading(E[] input, Comparator<? super E> clean) {
    int calls = Math.min(MOST_CALLS / 2, callsAt(lastSample));
    return n >= LEAST_FULLY_SAMPLED
        && n <= LONGEST_SHORT
        && sampleCold(input, n / 2, calls, clean) > LEAST_COLD_SLOWDOWN;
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
    int calls = callsAt(lastSample);
    if (mostCalls == MOST_CALLS) {
      // The code, too, must be in the cache. A cold first call leaves no sample too small.
      calls = callsAt(Math.min(lastSample, time(neighbours, clean, calls, 0) / (double) calls));
    }
    long steady = time(neighbours, clean, calls, 0);
    // The loop has a cost of its own, which is high while it is not compiled.
    long empty = time(neighbours, EMPTY, calls, 0);
    if (mostCalls == MOST_CALLS && steady > (long) calls * CHEAP_NANOS) {
      // It was cold, and could make the comparator look cheap.
      empty = Math.min(empty, time(neighbours, EMPTY, calls, 0));
    }
    double sample = Math.max(LEAST.nanos(), (steady - empty) / (double) calls);
    // A pause only ever adds time, so a rise is believed the second time.
    nanos = Math.min(sample, lastSample);
    lastSample = sample;
    if (calls == MOST_CALLS && !isCheap() && nanos < OVERLAP_NANOS) {
      // Other swaps each time, or the processor would learn them by heart.
      int swaps = (int) ((clock.getAsLong() * GOLDEN_RATIO) >>> Integer.SIZE);
      double extra = (time(neighbours, clean, calls, swaps) - steady) / (double) calls;
      branchNanos = learn(branchNanos, extra, LEAST_BRANCH_NANOS, 2 * LEAST_BRANCH_NANOS);
    }
  }

  private int callsAt(double nanosOfCall) {
    return Math.min(mostCalls, 1 + (int) (SAMPLE_NANOS / Math.max(1, nanosOfCall)));
  }

  /**
   * Times the same calls twice, on items of which only the first bytes are loaded. Returns how many
   * times as long the first round took, or 1 if the comparator is too costly for that to matter.
   */
  private <E extends @Nullable Object> double sampleCold(
      E[] items, int from, int calls, Comparator<? super E> clean) {
    E[] unseen = Arrays.copyOfRange(items, from, from + calls + 1);
    Probes.prefetch(unseen, 0);
    long first = time(unseen, clean, calls, 0);
    long second = time(unseen, clean, calls, 0);
    return second < (long) calls * COSTLY_NANOS ? first / (double) Math.max(1, second) : 1;
  }

  /** Updates a running mean. No sample counts as further from the threshold than the reach. */
  private static double learn(double mean, double sample, double threshold, double reach) {
    double bounded = Math.max(threshold - reach, Math.min(threshold + reach, sample));
    return Double.isNaN(mean) ? bounded : (mean + bounded) / 2;
  }

  /**
   * Times some calls, each on an item and the one before. Where a bit of {@code swaps} is set, the
   * two change places. No branch of the loop depends on that, nor on an answer.
   */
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

package org.lasort.internal.core.fast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Measures the cost of a comparison during one sort, by timing samples of extra comparisons. */
final class CostMeter implements ComparisonCost {
  /**
   * In a shorter list, samples shrink in proportion, so that they stay a small part of the work.
   */
  static final int MIN_ITEMS_FOR_FULL_SAMPLE = 512;

  /** A full sample has one call for each bit of the {@code swaps} that {@link #time} takes. */
  private static final int MAX_CALLS = 32;

  private static final int ITEMS_PER_CALL = MIN_ITEMS_FOR_FULL_SAMPLE / MAX_CALLS;

  /** Cache misses alone can make the first call this slow, so a quicker one counts as cheap. */
  private static final int COLD_CALL_NANOS = 400;

  /** A sample aims to last this long, which even a coarse clock can measure. */
  private static final int SAMPLE_NANOS = 2000;

  /** A sample cycles through this many neighbouring items, which are in the cache. */
  private static final int SAMPLE_ITEMS = 8;

  /** Samples are taken in blocks 1, 2 and 4, and then in each block that is a multiple of this. */
  private static final int BLOCKS_PER_SAMPLE = 8;

  /** The processor cannot work on two comparisons at once if each takes this long. */
  private static final int MAX_OVERLAP_NANOS = 40;

  /** If random answers add this much to a call, the comparator branches on its answer. */
  private static final double MIN_BRANCH_NANOS = 1.5;

  /** The items of a list up to this long stay in the cache once they are loaded. */
  private static final int MAX_CACHED_ITEMS = 1 << 14;

  /** If a first call on an item is this many times slower, the comparator follows pointers. */
  private static final double MIN_COLD_SLOWDOWN = 2;

  /** 2^64 divided by the golden ratio: the multiplier of Fibonacci hashing. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final Comparator<@Nullable Object> NO_OP = (a, b) -> a == b ? 0 : 1;

  private final LongSupplier clock;
  private final int maxCalls;
  private final int n;
  private int blocksSeen;
  private double lastSample;
  private double nanos;

  // Running means of the time that random answers add to a call, and of how many times slower a
  // first call on an item is. Both are NaN until they are measured.
  private double branchNanos = Double.NaN;
  private double coldSlowdown = Double.NaN;

  /** Receives unneeded answers, so that the JIT compiler does not remove their calls. */
  int sink;

  /** Creates a meter for a sort of n items whose first comparison took {@code firstNanos}. */
  CostMeter(LongSupplier clock, int n, long firstNanos) {
    this.clock = clock;
    this.n = n;
    maxCalls = Math.min(MAX_CALLS, n / ITEMS_PER_CALL);
    lastSample = Math.max(MIN.nanos(), (double) firstNanos);
    nanos = firstNanos < COLD_CALL_NANOS ? MIN.nanos() : lastSample;
  }

  @Override
  public double nanos() {
    return nanos;
  }

  @Override
  public boolean canOverlap() {
    return branchNanos < MIN_BRANCH_NANOS && !isCheap() && nanos < MAX_OVERLAP_NANOS;
  }

  @Override
  public boolean followsPointers() {
    return coldSlowdown > MIN_COLD_SLOWDOWN && !isCheap() && !isCostly();
  }

  @Override
  public <E extends @Nullable Object> void observe(GrowingRun<E> run) {
    int block = ++blocksSeen;
    boolean due = block % BLOCKS_PER_SAMPLE == 0 || block == 1 || block == 2 || block == 4;
    if (due && run.size() > 1 && maxCalls > 0) {
      measure(run.lastItems(SAMPLE_ITEMS), run.comparator());
      if (n > MAX_CACHED_ITEMS && !isCheap() && !isCostly() && run.remaining() > 2 * MAX_CALLS) {
        int from = run.next() + run.remaining() / 2;
        double slowdown = measureColdSlowdown(run.items(), from, MAX_CALLS, run.comparator());
        coldSlowdown = updateMean(coldSlowdown, slowdown, MIN_COLD_SLOWDOWN, 1);
      }
    }
  }

  /** Whether the comparator follows pointers, and the list is short enough to stay in the cache. */
  <E extends @Nullable Object> boolean shouldPrefetchInput(E[] input, Comparator<? super E> clean) {
    int calls = Math.min(MAX_CALLS / 2, callsPerSample(lastSample));
    return n >= MIN_ITEMS_FOR_FULL_SAMPLE
        && n <= MAX_CACHED_ITEMS
        && measureColdSlowdown(input, n / 2, calls, clean) > MIN_COLD_SLOWDOWN;
  }

  /** Times calls on the first items. This replaces the samples of blocks 1 and 2. */
  <E extends @Nullable Object> void measureBeforeSort(E[] items, Comparator<? super E> clean) {
    blocksSeen = 2;
    E[] neighbours = Arrays.copyOf(items, SAMPLE_ITEMS);
    Arrays.sort(neighbours, clean); // Mispredicted answers would make a cheap call look slower.
    measure(neighbours, clean);
  }

  /** Takes a sample, and a second one to confirm it if the cost seems to have doubled. */
  private <E extends @Nullable Object> void measure(E[] neighbours, Comparator<? super E> clean) {
    double before = lastSample;
    sample(neighbours, clean);
    if (lastSample > 2 * before) {
      sample(neighbours, clean);
    }
  }

  private <E extends @Nullable Object> void sample(E[] neighbours, Comparator<? super E> clean) {
    int calls = callsPerSample(lastSample);
    if (maxCalls == MAX_CALLS) {
      // Warm up the code. Its time also corrects a sample size that a cold call made too small.
      double warmUpNanos = time(neighbours, clean, calls, 0) / (double) calls;
      calls = callsPerSample(Math.min(lastSample, warmUpNanos));
    }
    long total = time(neighbours, clean, calls, 0);
    // The timing loop has an overhead of its own, which is high until it is compiled.
    long overhead = time(neighbours, NO_OP, calls, 0);
    if (maxCalls == MAX_CALLS && total > (long) calls * CHEAP_NANOS) {
      // Time it again, as a cold measurement of it could make the comparator look cheap.
      overhead = Math.min(overhead, time(neighbours, NO_OP, calls, 0));
    }
    double sample = Math.max(MIN.nanos(), (total - overhead) / (double) calls);
    // A pause can only add time, so the estimate is the lesser of the last two samples.
    nanos = Math.min(sample, lastSample);
    lastSample = sample;
    if (calls == MAX_CALLS && !isCheap() && nanos < MAX_OVERLAP_NANOS) {
      // The swaps must differ each time, or the branch predictor would learn them.
      int swaps = (int) ((clock.getAsLong() * GOLDEN_RATIO) >>> Integer.SIZE);
      double extra = (time(neighbours, clean, calls, swaps) - total) / (double) calls;
      branchNanos = updateMean(branchNanos, extra, MIN_BRANCH_NANOS, 2 * MIN_BRANCH_NANOS);
    }
  }

  private int callsPerSample(double nanosPerCall) {
    return Math.min(maxCalls, 1 + (int) (SAMPLE_NANOS / Math.max(1, nanosPerCall)));
  }

  /**
   * Times the same calls twice, on items that have only been touched. Returns the ratio of the
   * first time to the second, or 1 if the comparator is too costly for cache misses to matter.
   */
  private <E extends @Nullable Object> double measureColdSlowdown(
      E[] items, int from, int calls, Comparator<? super E> clean) {
    E[] unseen = Arrays.copyOfRange(items, from, from + calls + 1);
    Prefetch.touch(unseen, 0);
    long first = time(unseen, clean, calls, 0);
    long second = time(unseen, clean, calls, 0);
    return second < (long) calls * COSTLY_NANOS ? first / (double) Math.max(1, second) : 1;
  }

  /** Updates a running mean with a sample, which is first clamped to threshold +/- margin. */
  private static double updateMean(double mean, double sample, double threshold, double margin) {
    double clamped = Math.max(threshold - margin, Math.min(threshold + margin, sample));
    return Double.isNaN(mean) ? clamped : (mean + clamped) / 2;
  }

  /**
   * Times calls that each compare an item with the one before it. If bit k of {@code swaps} is set,
   * call k has its arguments swapped. No branch in the loop depends on that bit or on an answer.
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
    sink = answers;
    return clock.getAsLong() - start;
  }
}

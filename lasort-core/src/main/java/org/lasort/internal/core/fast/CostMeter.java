package org.lasort.internal.core.fast;

import java.util.Comparator;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Learns what a comparison costs during one sort, by timing a few that are made for the purpose.
 */
final class CostMeter implements ComparisonCost {
  /** A first call may take this long for its cache misses alone. */
  private static final int COLD_NANOS = 400;

  /** A sample aims to last this long, which even a coarse clock can tell. */
  private static final int SAMPLE_NANOS = 2000;

  private static final int MOST_CALLS = 32;

  /** A sample makes at most one call for so many items of the list. */
  private static final int ITEMS_PER_CALL = 16;

  /** Samples are taken in blocks 1, 2 and 4, and then in one of every so many. */
  private static final int PERIOD = 8;

  private static final Comparator<@Nullable Object> EMPTY = (a, b) -> a == b ? 0 : 1;

  private final LongSupplier clock;
  private final int mostCalls;
  private int blocks;
  private double lastSample;
  private double nanos;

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
  public void observe(GrowingRun<?> run) {
    blocks++;
    boolean due = blocks % PERIOD == 0 || blocks == 1 || blocks == 2 || blocks == 4;
    if (due && run.size() > 1 && mostCalls > 0) {
      int calls = Math.min(mostCalls, 1 + (int) (SAMPLE_NANOS / lastSample));
      if (mostCalls == MOST_CALLS) {
        time(run, calls); // The code, too, must be in the cache.
      }
      double sample = Math.max(LEAST.nanos(), time(run, calls) / (double) calls);
      // A pause only ever adds time, so a rise is believed the second time.
      nanos = Math.min(sample, lastSample);
      lastSample = sample;
    }
  }

  /** The time of some calls, less that of as many empty ones: the loop may be uncompiled. */
  private <E extends @Nullable Object> long time(GrowingRun<E> run, int calls) {
    long start = clock.getAsLong();
    compareNeighbours(run, run.elements.clean, calls);
    long middle = clock.getAsLong();
    compareNeighbours(run, EMPTY, calls);
    return middle - start - (clock.getAsLong() - middle);
  }

  /** The run's last items have just been compared, so they are in the cache. */
  private static <E extends @Nullable Object> void compareNeighbours(
      GrowingRun<E> run, Comparator<? super E> clean, int calls) {
    int answers = 0;
    int place = run.from;
    for (int call = 0; call < calls; call++) {
      place = place > run.from + 1 ? place - 1 : run.end - 1;
      answers += clean.compare(run.items[run.places[place]], run.items[run.places[place - 1]]);
    }
    run.elements.unused = answers;
  }
}

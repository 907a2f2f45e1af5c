package org.lasort.internal.jmh.time;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides when a fork is warm. The warm-up is divided into slices, and ends when, over the latest
 * slices, the JIT compiler has been nearly idle and the time per sort has stopped falling.
 */
final class WarmUp {
  /** A slice lasts this long, or for one sort if that is longer. */
  static final long SLICE_NS = 40_000_000;

  /**
   * The number of latest slices that are examined. Their second half is compared with their first.
   */
  private static final int WINDOW = 6;

  /**
   * The compiler counts as idle below this share of the time. It keeps compiling rare paths for
   * minutes, so zero would be too strict.
   */
  private static final double MAX_COMPILER_SHARE = 0.05;

  /** A smaller relative speed-up is lost in the noise of a slice. */
  private static final double MIN_SPEEDUP = 0.05;

  /** The time limit of a warm-up: several times what the library's slowest sorter needs. */
  private static final long MAX_NS = 10_000_000_000L;

  /** The time limit applies only after this many slices, so that a slow sort can still settle. */
  private static final int MIN_SLICES_BEFORE_LIMIT = 2 * WINDOW;

  private record Slice(long ns, long sorts, long compilerNs) {}

  private final List<Slice> slices = new ArrayList<>();

  /**
   * Records a slice: its duration, the number of sorts in it, and the time that the compiler
   * worked.
   */
  void add(long ns, long sorts, long compilerNs) {
    slices.add(new Slice(ns, sorts, compilerNs));
  }

  boolean isSettled() {
    if (slices.size() < WINDOW) {
      return false;
    }
    List<Slice> latest = slices.subList(slices.size() - WINDOW, slices.size());
    // Compare the shortest times, since other load on the machine can only make a sort slower.
    return latest.stream().mapToLong(Slice::compilerNs).sum() <= MAX_COMPILER_SHARE * ns(latest)
        && minNsPerSort(latest.subList(WINDOW / 2, WINDOW))
            >= (1 - MIN_SPEEDUP) * minNsPerSort(latest.subList(0, WINDOW / 2));
  }

  /** Whether the fork is warm, or the warm-up has reached its time limit. */
  boolean isOver() {
    return isSettled() || (slices.size() >= MIN_SLICES_BEFORE_LIMIT && ns(slices) >= MAX_NS);
  }

  private static long ns(List<Slice> some) {
    return some.stream().mapToLong(Slice::ns).sum();
  }

  private static double minNsPerSort(List<Slice> some) {
    return some.stream().mapToDouble(slice -> (double) slice.ns / slice.sorts).min().orElseThrow();
  }
}

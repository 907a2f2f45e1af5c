package org.lasort.internal.jmh.time;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;

/**
 * The JVM options that make timings steady and fair. The user's options come last, so they take
 * precedence.
 */
public final class ForkOptions {
  private static final String PARALLELISM = "java.util.concurrent.ForkJoinPool.common.parallelism";

  /**
   * Enough for the rotating inputs of a small n. Pre-touching a larger heap slows the start of
   * every fork.
   */
  private static final long MIN_HEAP_BYTES = 256L << 20;

  /** Room for many sorts' garbage between two collections. */
  private static final int HEAP_HEADROOM_FACTOR = 8;

  private ForkOptions() {}

  /**
   * On two cores the common pool has one thread, and {@code Arrays.parallelSort} then sorts
   * sequentially, which would be an unfair baseline. Call this before the pool is first used.
   */
  public static void letParallelSortUseBothCores() {
    if (Runtime.getRuntime().availableProcessors() == 2) {
      System.getProperties().putIfAbsent(PARALLELISM, "2");
    }
  }

  /** The options of this JVM, which JMH passes to every fork, followed by the given ones. */
  static List<String> withInherited(List<String> own) {
    return Stream.concat(
            ManagementFactory.getRuntimeMXBean().getInputArguments().stream(), own.stream())
        .toList();
  }

  /**
   * The options for a fork that needs {@code bytes} of heap, and is one of {@code liveForks} that
   * run at the same time.
   */
  static List<String> of(long bytes, int liveForks, List<String> userOptions) {
    List<String> options = new ArrayList<>();
    options.add("-D" + PARALLELISM + "=" + ForkJoinPool.getCommonPoolParallelism());
    if (userOptions.stream()
        .noneMatch(option -> option.matches("-Xm[sx].*|-XX:.*(HeapSize|RAM).*"))) {
      // Fix the heap's size: if it grew during a timing, the page faults would be charged to
      // whichever sorter allocates.
      long wanted = Math.max(MIN_HEAP_BYTES, HEAP_HEADROOM_FACTOR * bytes);
      long share = Math.max(Math.max(MIN_HEAP_BYTES, bytes), physicalMemory() / 2 / liveForks);
      long heap = Math.min(Runtime.getRuntime().maxMemory(), Math.min(wanted, share));
      options.addAll(
          List.of("-Xms" + (heap >> 20) + "m", "-Xmx" + (heap >> 20) + "m", "-XX:+AlwaysPreTouch"));
    }
    options.addAll(userOptions);
    return options;
  }

  /**
   * The memory of the machine or its container. The forks of a benchmark group share half of it.
   */
  private static long physicalMemory() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
  }
}

package org.lasort.internal.jmh.time;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.lasort.internal.report.results.JvmOptions;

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

  /** The options for a fork that needs {@code bytes} of heap, and runs alone. */
  static List<String> of(long bytes, List<String> userOptions) {
    return withHeap(heap(bytes, 1), userOptions);
  }

  /** The heap for a fork that needs {@code bytes}, and is one of {@code liveForks} at a time. */
  static long heap(long bytes, int liveForks) {
    long wanted = Math.max(MIN_HEAP_BYTES, HEAP_HEADROOM_FACTOR * bytes);
    long share = Math.max(Math.max(MIN_HEAP_BYTES, bytes), physicalMemory() / 2 / liveForks);
    return Math.min(maxHeap(), Math.min(wanted, share));
  }

  /** No fork gets more heap than lasort itself has, unless the user's options say so. */
  static long maxHeap() {
    return Runtime.getRuntime().maxMemory();
  }

  /** The options for a fork with a heap of this size, unless the user's options set another. */
  static List<String> withHeap(long heap, List<String> userOptions) {
    List<String> options = new ArrayList<>();
    options.add("-D" + PARALLELISM + "=" + ForkJoinPool.getCommonPoolParallelism());
    if (userOptions.stream().noneMatch(JvmOptions::setsHeapSize)) {
      // Fix the heap's size: if it grew during a timing, the page faults would be charged to
      // whichever sorter allocates.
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

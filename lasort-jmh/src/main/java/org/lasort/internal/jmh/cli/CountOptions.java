package org.lasort.internal.jmh.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.jmh.catalog.InputException;
import picocli.CommandLine.Option;

/** The options for counting comparisons. */
final class CountOptions {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = "--reps",
      paramLabel = "R",
      description = "Instances for each size and level. Default: 30, and fewer for over 10 groups.")
  @Nullable Integer reps;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Threads that count. Default: all cores. The counts do not depend on it.")
  @Nullable Integer threads;

  int threads() {
    int chosen = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
    if (chosen < 1 || chosen > MOST_THREADS) {
      throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + chosen);
    }
    return chosen;
  }
}

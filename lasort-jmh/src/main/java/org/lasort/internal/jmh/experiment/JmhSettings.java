package org.lasort.internal.jmh.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.keys.MemoryLayout;

/**
 * How JMH runs each benchmark.
 *
 * @param forks fresh JVMs for each contender, at least
 * @param precision forks are added until each ratio's interval is within this share of it; 0 to add
 *     none
 * @param warmupIterations iterations that are not measured, after a fork is warm; with 0 there is
 *     no warm-up at all
 * @param iterations iterations in each fork that are measured
 * @param iterationMillis the length of each
 * @param layout where the items lie in memory
 * @param profilers JMH profilers, beside {@code gc}, which is always on
 * @param jvm the {@code java} program of the forks; null for the one that is running
 * @param jvmArgs further options for it
 */
public record JmhSettings(
    int forks,
    double precision,
    int warmupIterations,
    int iterations,
    int iterationMillis,
    MemoryLayout layout,
    List<String> profilers,
    @Nullable String jvm,
    List<String> jvmArgs) {
  /** Many short turns follow the host's drift more closely than a few long ones. */
  public static final JmhSettings DEFAULT =
      new JmhSettings(3, 0, 1, 20, 25, MemoryLayout.INPUT, List.of(), null, List.of());

  /** Where adding forks ends. Twice as many would narrow an interval by less than a third. */
  private static final int MOST_FORKS = 20;

  /** Starting a fork, making its input and warming it up. */
  private static final double FORK_SECONDS = 2.4;

  /** About how many calls a warm-up takes, where each is longer than a slice of it. */
  private static final int WARM_UP_CALLS = 8;

  /** Reads a percentage, such as {@code 5%}, as a share. */
  public static double parsePrecision(String text) {
    // A bare 5 could mean 5% or 500%.
    if (!text.matches("[0-9]{1,3}(\\.[0-9]+)? ?%") || text.matches("[0. %]+")) {
      throw new InputException("a precision is a percentage above 0, such as 5%, not " + text);
    }
    return Double.parseDouble(text.replace("%", "e-2").replace(" ", ""));
  }

  public int mostForks() {
    return precision > 0 ? Math.max(forks, MOST_FORKS) : forks;
  }

  /** The same JVM and layout, for one fork of so many iterations. */
  public JmhSettings once(int warmup, int measured, int millis, List<String> withProfilers) {
    return new JmhSettings(1, 0, warmup, measured, millis, layout, withProfilers, jvm, jvmArgs);
  }

  /** How long a benchmark takes, if no fork is added. An iteration lasts for at least one call. */
  double seconds(double secondsPerCall) {
    return forks
        * (FORK_SECONDS
            + WARM_UP_CALLS * secondsPerCall
            + (warmupIterations + (double) iterations)
                * Math.max(iterationMillis / 1000.0 + secondsPerCall / 2, secondsPerCall));
  }
}

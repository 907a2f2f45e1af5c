package org.lasort.internal.jmh.experiment;

import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.keys.MemoryLayout;

/**
 * How JMH runs each benchmark.
 *
 * @param forks the minimum number of fresh JVMs for each sorter
 * @param warmupIterations the unmeasured iterations that follow the warm-up; 0 also turns off the
 *     warm-up
 * @param iterations the measured iterations in each fork
 * @param iterationMillis the length of an iteration
 * @param profilers JMH profilers, in addition to {@code gc}, which is always on
 * @param jvmArgs further options for the forks' JVM
 * @param precision forks are added until every ratio is this precise; null to add none
 * @param layout how the items are laid out in memory
 * @param jvm the {@code java} program of the forks; null for the one that is running
 */
public record JmhSettings(
    Integer forks,
    Integer warmupIterations,
    Integer iterations,
    Integer iterationMillis,
    List<String> profilers,
    List<String> jvmArgs,
    @Nullable Precision precision,
    MemoryLayout layout,
    @Nullable String jvm) {
  /**
   * Many short iterations follow changes in the machine's speed more closely than a few long ones.
   */
  static final JmhSettings DEFAULT =
      new JmhSettings(3, 1, 20, 25, List.of(), List.of(), null, MemoryLayout.INPUT, null);

  /**
   * No forks are added beyond this. Twice as many would narrow an interval by less than a third.
   */
  private static final int MAX_FORKS = 20;

  /** The estimated time to start a fork, generate its input and warm it up. */
  private static final double FORK_SECONDS = 2.4;

  /** The estimated number of sorts in a warm-up, if one sort is longer than a warm-up slice. */
  private static final int WARM_UP_CALLS = 8;

  /** The largest acceptable margin of error of a ratio, as a share of the ratio. */
  public record Precision(double share) {
    /** Parses a percentage, such as {@code 5%}. */
    public static Precision parse(String text) {
      // A bare 5 could mean 5% or 500%.
      if (!text.matches("[0-9]{1,3}(\\.[0-9]+)? ?%") || text.matches("[0. %]+")) {
        throw new InputException("a precision is a percentage above 0, such as 5%, not " + text);
      }
      return new Precision(Double.parseDouble(text.replace("%", "e-2").replace(" ", "")));
    }

    @JsonValue
    @Override
    public String toString() {
      return BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%";
    }
  }

  /** Fills in the defaults for keys that a file leaves out. */
  public JmhSettings {
    forks = requireNonNullElseGet(forks, () -> DEFAULT.forks);
    warmupIterations = requireNonNullElseGet(warmupIterations, () -> DEFAULT.warmupIterations);
    iterations = requireNonNullElseGet(iterations, () -> DEFAULT.iterations);
    iterationMillis = requireNonNullElseGet(iterationMillis, () -> DEFAULT.iterationMillis);
    layout = requireNonNullElseGet(layout, () -> DEFAULT.layout);
  }

  public int maxForks() {
    return precision == null ? forks : Math.max(forks, MAX_FORKS);
  }

  /** Settings for a single fork with the same JVM and layout. */
  public JmhSettings singleFork(int warmup, int measured, int millis, List<String> withProfilers) {
    return new JmhSettings(1, warmup, measured, millis, withProfilers, jvmArgs, null, layout, jvm);
  }

  /**
   * The estimated time of a benchmark if no fork is added. An iteration lasts at least one call.
   */
  double seconds(double secondsPerCall) {
    return forks
        * (FORK_SECONDS
            + WARM_UP_CALLS * secondsPerCall
            + (warmupIterations + (double) iterations)
                * Math.max(iterationMillis / 1000.0 + secondsPerCall / 2, secondsPerCall));
  }
}

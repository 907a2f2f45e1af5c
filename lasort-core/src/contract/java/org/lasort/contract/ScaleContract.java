package org.lasort.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.contract.Patterns.Keys;
import org.lasort.contract.Patterns.Predictions;

/** No input makes a sorter quadratic, in comparisons or in work, or overflows its stack. */
public interface ScaleContract extends Contract {
  /** The size of the hard patterns in the default build. */
  int QUICK_SIZE = 8000;

  /** Their size in the heavy tests. {@code -Dlasort.large=1000000} takes minutes. */
  int HEAVY_SIZE = Integer.getInteger("lasort.large", 32_000);

  /**
   * A recursion of {@link #QUICK_SIZE} levels overflows this. It is under a quarter of the default,
   * as glibc may reuse a cached stack of up to four times the requested size.
   */
  int STACK_BYTES = 240 << 10;

  /** The work on each input is compared with the work on one that is this many times smaller. */
  int SIZE_RATIO = 16;

  /** Over that ratio, n log^2 n grows about 30 times, and n^2 grows 256 times. */
  int MAX_GROWTH = 64;

  /** Up to this many steps per item count as linear, even if the smaller input took far fewer. */
  int LINEAR_STEPS_PER_ITEM = 200;

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void hardPatternsNeedNoDeepStackAndNoQuadraticWork(SorterUnderTest subject) {
    checkHardPatterns(subject, QUICK_SIZE);
  }

  @Tag("heavy")
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void largeHardPatternsNeedNoDeepStackAndNoQuadraticWork(SorterUnderTest subject) {
    checkHardPatterns(subject, HEAVY_SIZE);
  }

  private void checkHardPatterns(SorterUnderTest subject, int n) {
    for (Keys pattern :
        new Keys[] {Keys.ASCENDING, Keys.DESCENDING, Keys.ALL_EQUAL, Keys.ORGAN_PIPE, Keys.SAW}) {
      for (Predictions kind :
          new Predictions[] {Predictions.RIGHT, Predictions.REVERSED, Predictions.CONSTANT}) {
        checkGrowth(subject, n, pattern, kind);
      }
    }
    checkGrowth(subject, n, Keys.RANDOM, Predictions.RANDOM);
  }

  /** Allocated array elements count as steps, so this also catches quadratic memory. */
  private void checkGrowth(SorterUnderTest subject, int n, Keys pattern, Predictions kind) {
    if (!subject.canSort(n)) {
      ordersWithinTheLimit(subject, 300, pattern, kind);
      return;
    }
    long small = steps(subject, n / SIZE_RATIO, pattern, kind);
    assertThat(steps(subject, n, pattern, kind))
        .as("steps on %s keys, %s predictions", pattern, kind)
        .isBetween((long) n, Math.max(MAX_GROWTH * small, (long) LINEAR_STEPS_PER_ITEM * n));
  }

  private long steps(SorterUnderTest subject, int n, Keys pattern, Predictions kind) {
    Executor smallStack = task -> new Thread(null, task, "small stack", STACK_BYTES).start();
    Object[] arguments = {subject.id(), n, pattern.name(), kind.name()};
    return CompletableFuture.supplyAsync(
            () -> StepCounter.count(getClass(), "orderById", arguments), smallStack)
        .join();
  }

  /** The {@link StepCounter} calls this on its instrumented copy of these classes. */
  default void orderById(String id, Integer n, String pattern, String kind) {
    ordersWithinTheLimit(
        only(id).findFirst().orElseThrow(), n, Keys.valueOf(pattern), Predictions.valueOf(kind));
  }

  /** The tests run in a heap of 512 MB. Variants of another sorter are skipped. */
  @Tag("heavy")
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("millionSorters")
  default void sortsAMillionItemsOnUselessPredictions(SorterUnderTest subject) {
    ordersWithinTheLimit(subject, 1_000_000, Keys.RANDOM, Predictions.RANDOM);
  }

  default Stream<SorterUnderTest> millionSorters() {
    return chosen()
        .filter(
            each -> each.canSort(1_000_000) && !each.id().matches("(dirty-clean|frugal-dirty)-.*"));
  }

  private static void ordersWithinTheLimit(
      SorterUnderTest subject, int n, Keys pattern, Predictions kind) {
    SplittableRandom random = new SplittableRandom(n);
    int[] keys = pattern.of(n, random);
    int[] positions = kind.of(keys, random);
    LongAdder calls = new LongAdder();

    int[] order =
        subject.order(
            positions,
            (i, j) -> {
              calls.increment();
              return Integer.compare(keys[i], keys[j]);
            });

    String name = pattern + " keys, " + kind + " predictions";
    boolean[] seen = new boolean[n];
    IntStream.of(order).forEach(item -> seen[item] = true);
    assertThat(order.length == n && IntStream.range(0, n).allMatch(i -> seen[i])).as(name).isTrue();
    assertThat(
            IntStream.range(1, n)
                .filter(
                    k ->
                        keys[order[k - 1]] == keys[order[k]]
                            ? subject.stable() && order[k - 1] > order[k]
                            : keys[order[k - 1]] > keys[order[k]])
                .findFirst())
        .as("a place out of order, on " + name)
        .isEmpty();
    assertThat(calls.sum()).as(name).isBetween(n - 1L, Patterns.comparisonLimit(n));
  }
}

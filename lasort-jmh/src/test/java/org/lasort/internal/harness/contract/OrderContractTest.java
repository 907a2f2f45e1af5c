package org.lasort.internal.harness.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.generators.Instance;
import org.lasort.internal.harness.catalog.Problem;
import org.lasort.internal.harness.contract.Inputs.Keys;
import org.lasort.internal.harness.contract.Inputs.Predictions;
import org.lasort.internal.harness.contract.Subject.Entry;

/** Every registered sorter, baselines too, sorts whatever the predictions say. */
class OrderContractTest {
  private static final String ALL = "org.lasort.internal.harness.contract.Subject#all";
  private static final int[] LENGTHS = {
    0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 100, 127, 128, 129, 255, 257,
    513, 1000
  };

  /**
   * {@code -Dlasort.large=1000000} runs all the hard patterns at full size, which takes minutes.
   */
  private static final int LARGE = Integer.getInteger("lasort.large", 30_000);

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource(ALL)
  void sortsEveryPatternAsTheJdkDoes(Subject subject) {
    for (int n : LENGTHS) {
      for (Keys pattern : Keys.values()) {
        for (Predictions kind : Predictions.values()) {
          if (subject.manages(4 * n)) {
            sortsAsTheJdkDoes(subject, n, pattern, kind);
          }
        }
      }
    }
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource(ALL)
  void sortsRandomCasesAsTheJdkDoes(Subject subject) {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 24; round++) {
      int n =
          (int) Math.pow(subject.manages(40_000) ? 40_000 : 400, 0.6 + 0.4 * random.nextDouble());
      sortsAsTheJdkDoes(
          subject,
          n,
          Keys.values()[round % Keys.values().length],
          Predictions.values()[round % Predictions.values().length]);
    }
  }

  private static void sortsAsTheJdkDoes(Subject subject, int n, Keys pattern, Predictions kind) {
    String name = pattern + " keys, " + kind + " predictions, n and seed " + n;
    SplittableRandom random = new SplittableRandom(n);
    int[] keys = pattern.of(n, random);
    int[] positions = kind.of(keys, random);
    int[] given = positions.clone();
    Entry[] items = Entry.of(keys);
    Entry[] expected = Inputs.sorted(items);

    // Only the sign may be used: MIN_VALUE has no negation, and products overflow.
    subject.sort(
        items,
        given,
        (a, b) -> {
          if (a == b) {
            throw new AssertionError("an item was compared with itself: " + name);
          }
          return a.key() < b.key() ? Integer.MIN_VALUE : a.key() > b.key() ? Integer.MAX_VALUE : 0;
        });

    assertArrayEquals(positions, given, name);
    if (!subject.algorithm().info().stable()) {
      assertArrayEquals(
          Arrays.stream(expected).mapToInt(Entry::key).toArray(),
          Arrays.stream(items).mapToInt(Entry::key).toArray(),
          name);
      Arrays.sort(items, Entry.BY_KEY.thenComparingInt(Entry::ordinal));
    }
    assertArrayEquals(expected, items, name);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource(ALL)
  void hardPatternsNeedNoDeepStackAndNoQuadraticWork(Subject subject) {
    for (Keys pattern :
        new Keys[] {Keys.ASCENDING, Keys.DESCENDING, Keys.ALL_EQUAL, Keys.ORGAN_PIPE, Keys.SAW}) {
      for (Predictions kind :
          new Predictions[] {Predictions.RIGHT, Predictions.REVERSED, Predictions.CONSTANT}) {
        ordersWithinTheLimit(subject, subject.manages(LARGE) ? LARGE : 300, pattern, kind);
      }
    }
  }

  /** The tests run in a heap of 512 MB. Variants share their code with a sorter that runs here. */
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("millionSorters")
  void sortsAMillionItemsOnUselessPredictions(Subject subject) {
    ordersWithinTheLimit(subject, 1_000_000, Keys.RANDOM, Predictions.RANDOM);
  }

  static Stream<Subject> millionSorters() {
    return Subject.all()
        .filter(
            subject ->
                subject.manages(1_000_000)
                    && !subject.toString().matches("dirty-clean-.*|.*-predictor"));
  }

  private static void ordersWithinTheLimit(Subject subject, int n, Keys pattern, Predictions kind) {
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

    new Problem(Instance.ofPositions(keys, positions), 0)
        .check(order, subject.algorithm().info().stable());
    assertThat(calls.sum())
        .as("%s keys, %s predictions", pattern, kind)
        .isBetween(n - 1L, Inputs.comparisonLimit(n));
  }
}

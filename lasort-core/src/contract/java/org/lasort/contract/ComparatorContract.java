package org.lasort.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.PositionalSorter;
import org.lasort.contract.Patterns.Keys;
import org.lasort.contract.Patterns.Predictions;
import org.lasort.contract.SorterUnderTest.Entry;

/** The library's sorters lose nothing when a comparator lies or throws. */
public interface ComparatorContract extends Contract {
  default Stream<SorterUnderTest> dirtySorters() {
    return chosen().filter(subject -> !(subject.sorter() instanceof PositionalSorter));
  }

  private static Map<String, Comparator<Entry>> liars() {
    Random random = new Random(3);
    Map<String, Comparator<Entry>> liars = new LinkedHashMap<>();
    liars.put("random", (a, b) -> random.nextInt(3) - 1);
    liars.put("always less", (a, b) -> Integer.MIN_VALUE);
    liars.put("always equal", (a, b) -> 0);
    liars.put("always greater", (a, b) -> 1);
    liars.put(
        "wrong 1% of the time",
        (a, b) -> random.nextInt(100) == 0 ? b.key() - a.key() : a.key() - b.key());
    liars.put("never equal", (a, b) -> a.key() <= b.key() ? -1 : 1);
    liars.put("cyclic", (a, b) -> Math.floorMod(a.key() - b.key() + 1, 3) - 1);
    liars.put("close is equal", (a, b) -> Math.abs(a.key() - b.key()) < 5 ? 0 : a.key() - b.key());
    return liars;
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void aLyingComparatorEndsAndLosesNoItem(SorterUnderTest subject) {
    survivesAllLiars(subject, 3500);
  }

  @Tag("heavy")
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void aLyingComparatorLosesNoItemOfALargeInput(SorterUnderTest subject) {
    survivesAllLiars(subject, 20_000);
  }

  private static void survivesAllLiars(SorterUnderTest subject, int maxItems) {
    SplittableRandom random = new SplittableRandom(2);
    int[] mostlyOneKey = IntStream.range(0, 33).map(i -> i % 11 == 0 ? i : 5).toArray();
    for (int[] keys :
        new int[][] {
          mostlyOneKey,
          Keys.RANDOM.of(300, random),
          Keys.RANDOM.of(subject.canSort(maxItems) ? maxItems : 9, random)
        }) {
      for (Predictions kind : new Predictions[] {Predictions.NOISY, Predictions.CONSTANT}) {
        liars()
            .forEach(
                (name, liar) ->
                    survives(
                        subject,
                        keys,
                        kind.of(keys, random),
                        liar,
                        name + ", " + kind + ", n " + keys.length));
      }
    }
  }

  private static void survives(
      SorterUnderTest subject, int[] keys, int[] positions, Comparator<Entry> liar, String name) {
    Entry[] items = Entry.of(keys);
    AtomicLong calls = new AtomicLong();
    long limit = Patterns.comparisonLimit(keys.length);

    Throwable thrown =
        catchThrowable(
            () ->
                subject.sort(
                    items,
                    positions,
                    (a, b) -> {
                      if (a == b || calls.incrementAndGet() > limit) {
                        throw new AssertionError(
                            a == b ? "an item was compared with itself" : "too many comparisons");
                      }
                      return liar.compare(a, b);
                    }));

    if (thrown == null) {
      Arrays.sort(items, Comparator.comparingInt(Entry::ordinal));
    } else {
      assertThat(thrown).as(name).isInstanceOf(IllegalArgumentException.class);
    }
    assertArrayEquals(Entry.of(keys), items, name);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("dirtySorters")
  default void anyDirtyComparatorGivesTheCleanOrder(SorterUnderTest subject) {
    int[] keys = Keys.RANDOM.of(subject.canSort(3000) ? 3000 : 200, new SplittableRandom(4));
    liars()
        .forEach(
            (name, liar) -> {
              Entry[] items = Entry.of(keys);
              AtomicLong calls = new AtomicLong();
              subject.sort(
                  items,
                  (a, b) -> {
                    if (a == b) {
                      throw new AssertionError("an item was compared with itself: " + name);
                    }
                    return liar.compare(a, b);
                  },
                  counted(calls, -1, null));
              assertArrayEquals(Patterns.sorted(Entry.of(keys)), items, name);
              assertThat(calls.get()).as(name).isLessThan(Patterns.comparisonLimit(keys.length));
            });
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void anExceptionAtAnyCallReachesTheCallerAndMovesNothing(SorterUnderTest subject) {
    survivesExceptions(subject, 40);
    survivesExceptions(subject, subject.canSort(3500) ? 3500 : 41);
  }

  @Tag("heavy")
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("chosen")
  default void anExceptionInALargeInputReachesTheCallerAndMovesNothing(SorterUnderTest subject) {
    survivesExceptions(subject, subject.canSort(40_000) ? 40_000 : 41);
  }

  /** Throws at every call for a small input, and at four of the calls for a larger one. */
  private static void survivesExceptions(SorterUnderTest subject, int n) {
    SplittableRandom random = new SplittableRandom(5);
    int[] keys = Keys.RANDOM.of(n, random);
    int[] positions = Predictions.OUTLIERS.of(keys, random);
    AtomicLong total = new AtomicLong();
    subject.sort(Entry.of(keys), positions, counted(total, -1, null));
    for (long k = total.get(); k >= 1; k -= n < 100 ? 1 : (total.get() - 1) / 3) {
      RuntimeException fault = new IllegalStateException("call " + k);
      Comparator<Entry> clean = counted(new AtomicLong(), k, fault);
      Entry[] items = Entry.of(keys);
      assertThat(catchThrowable(() -> subject.sort(items, positions, clean))).isSameAs(fault);
      assertArrayEquals(Entry.of(keys), items);
    }
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("dirtySorters")
  default void anExceptionOfTheDirtyComparatorReachesTheCallerAndMovesNothing(
      SorterUnderTest subject) {
    int[] keys = Keys.RANDOM.of(40, new SplittableRandom(6));
    RuntimeException fault = new IllegalStateException();
    Entry[] items = Entry.of(keys);

    assertThat(
            catchThrowable(
                () -> subject.sort(items, counted(new AtomicLong(), 30, fault), Entry.BY_KEY)))
        .isSameAs(fault);
    assertArrayEquals(Entry.of(keys), items);
  }

  private static Comparator<Entry> counted(AtomicLong calls, long failAt, RuntimeException fault) {
    return (a, b) -> {
      if (calls.incrementAndGet() == failAt) {
        throw fault;
      }
      return Entry.BY_KEY.compare(a, b);
    };
  }
}

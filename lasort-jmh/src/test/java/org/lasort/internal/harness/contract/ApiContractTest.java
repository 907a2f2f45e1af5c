package org.lasort.internal.harness.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.IndexComparator;
import org.lasort.PositionalSorter;
import org.lasort.internal.harness.contract.Inputs.Keys;
import org.lasort.internal.harness.contract.Inputs.Predictions;
import org.lasort.internal.harness.contract.Subject.Entry;

/** Every way into the library's sorters: lists, scores, threads and bad arguments. */
class ApiContractTest {
  private static final String CORE = "org.lasort.internal.harness.contract.Subject#core";

  private final SplittableRandom random = new SplittableRandom(8);
  private final int[] keys = Keys.SAW.of(400, random);
  private final int[] positions = Predictions.NOISY.of(keys, random);
  private final List<Entry> input = List.of(Entry.of(keys));
  private final List<Entry> expected = List.of(Inputs.sorted(Entry.of(keys)));

  static Stream<Subject> positionalSorters() {
    return Subject.core().filter(subject -> subject.sorter() instanceof PositionalSorter);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource(CORE)
  void sortsAnyListAndNothingOutsideAView(Subject subject) {
    List<Entry> linked =
        new LinkedList<>(input) {
          @Override
          public Entry get(int index) {
            throw new AssertionError("access by index makes a linked list quadratic");
          }

          @Override
          public Entry set(int index, Entry element) {
            return get(index);
          }
        };
    Entry outside = new Entry(99, -1);
    List<Entry> whole = new ArrayList<>(input);
    whole.add(0, outside);
    whole.add(outside);

    for (List<Entry> list :
        List.of(linked, Arrays.asList(Entry.of(keys)), whole.subList(1, whole.size() - 1))) {
      subject.sort(list, positions, Entry.BY_KEY);
      assertThat(new ArrayList<>(list)).isEqualTo(expected);
    }
    assertThat(whole).startsWith(outside).endsWith(outside);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("positionalSorters")
  void sortsByAnyScoreAndByThePresentOrder(Subject subject) {
    PositionalSorter sorter = (PositionalSorter) subject.sorter();
    double[] odd = {
      Double.NaN,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY,
      -0.0,
      0.0,
      Double.MIN_VALUE,
      -Double.MAX_VALUE
    };
    for (int oddOneIn : new int[] {1, 3, 1000}) {
      List<Entry> items = new ArrayList<>(input);
      sorter.sortByScore(
          items,
          entry ->
              entry.ordinal() % oddOneIn == 0 ? odd[entry.ordinal() % odd.length] : entry.key(),
          Entry.BY_KEY);
      assertThat(items).isEqualTo(expected);
    }
    List<Entry> unscored = new LinkedList<>(input);
    sorter.sortByScore(unscored, entry -> Double.NaN, Entry.BY_KEY);
    assertThat(unscored).isEqualTo(expected);
    List<Entry> resorted = new LinkedList<>(input);
    sorter.resort(resorted, Entry.BY_KEY);
    assertThat(resorted).isEqualTo(expected);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("positionalSorters")
  void aListIsAsItWasAfterAnException(Subject subject) {
    PositionalSorter sorter = (PositionalSorter) subject.sorter();
    RuntimeException fault = new IllegalStateException();
    Comparator<Entry> failing =
        (a, b) -> {
          if (a.ordinal() == 300 || b.ordinal() == 300) {
            throw fault;
          }
          return Entry.BY_KEY.compare(a, b);
        };
    List<Entry> items = new ArrayList<>(input);

    assertThatThrownBy(() -> sorter.sort(items, positions, failing)).isSameAs(fault);
    assertThatThrownBy(() -> sorter.sortByScore(items, Entry::key, failing)).isSameAs(fault);
    assertThatThrownBy(() -> sorter.resort(items, failing)).isSameAs(fault);
    assertThat(items).isEqualTo(input);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("positionalSorters")
  void onlyTheOrderOfPredictionsHasMeaning(Subject subject) {
    int[] stretched = Arrays.stream(positions).map(position -> position * 1_000_003 - 5).toArray();

    assertThat(questions(subject, stretched)).isEqualTo(questions(subject, positions));
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource(CORE)
  void threadsThatShareASorterGetTheSameComparisons(Subject subject) {
    long alone = questions(subject, positions);

    assertThat(IntStream.range(0, 8).parallel().mapToLong(thread -> questions(subject, positions)))
        .containsOnly(alone);
  }

  /** A hash of the pairs that were compared, in any order. */
  private long questions(Subject subject, int[] predicted) {
    LongAdder hash = new LongAdder();
    subject.order(
        predicted,
        (i, j) -> {
          hash.add(new SplittableRandom((long) i << 32 | j).nextLong());
          return Integer.compare(keys[i], keys[j]);
        });
    return hash.sum();
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource(CORE)
  void badArgumentsAreRefusedByName(Subject subject) {
    Entry[] none = {};
    IndexComparator any = Integer::compare;
    refusesNull("items", () -> subject.sort((Entry[]) null, new int[0], Entry.BY_KEY));
    refusesNull("items", () -> subject.sort((List<Entry>) null, new int[0], Entry.BY_KEY));
    refusesNull("clean", () -> subject.sort(none, new int[0], null));
    refusesNull("clean", () -> subject.order(new int[0], null));
    if (subject.sorter() instanceof PositionalSorter sorter) {
      refusesNull("predictedPositions", () -> sorter.order(null, any));
      refusesNull("predictedPositions", () -> sorter.sort(none, null, Entry.BY_KEY));
      refusesNull("score", () -> sorter.sortByScore(new ArrayList<Entry>(), null, Entry.BY_KEY));
      refusesNull("items", () -> sorter.sortByScore(null, Entry::key, Entry.BY_KEY));
      refusesNull("clean", () -> sorter.sortByScore(new ArrayList<>(), Entry::key, null));
      refusesNull("items", () -> sorter.resort(null, Entry.BY_KEY));
      refusesNull("clean", () -> sorter.resort(new ArrayList<Entry>(), null));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> sorter.sort(none, new int[1], Entry.BY_KEY))
          .withMessageContaining("predictedPositions");
    } else {
      refusesNull("dirty", () -> subject.order(0, null, any));
      refusesNull("dirty", () -> subject.sort(none, (Comparator<Entry>) null, Entry.BY_KEY));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> subject.order(-1, any, any))
          .withMessageStartingWith("n ");
    }
  }

  private static void refusesNull(String argument, ThrowingCallable call) {
    assertThatNullPointerException().isThrownBy(call).withMessageStartingWith(argument);
  }
}

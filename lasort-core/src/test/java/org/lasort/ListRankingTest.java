package org.lasort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.internal.core.support.Seeds;

/** Ranks lists with comparators that are asynchronous, fail or are cancelled. */
class ListRankingTest {
  private static final List<Integer> ITEMS =
      IntStream.of(Seeds.shuffled(60, new Random(1))).boxed().toList();
  private static final List<Integer> SORTED = ITEMS.stream().sorted().toList();

  private final ListRanking<Integer> all = ListRanking.of(ITEMS, item -> item * 7 % 11);
  private final Deque<Runnable> replies = new ArrayDeque<>();
  private final List<CompletableFuture<Integer>> calls = new ArrayList<>();
  private final Set<Set<Integer>> answered = new HashSet<>();

  private CompletableFuture<Integer> compareAsync(Integer a, Integer b) {
    assertThat(answered).doesNotContain(Set.of(a, b));
    CompletableFuture<Integer> call = new CompletableFuture<>();
    calls.add(call);
    replies.add(
        () -> {
          if (!call.isDone()) {
            answered.add(Set.of(a, b));
            call.complete(a - b);
          }
        });
    return call;
  }

  private void reply(int maxReplies) {
    for (int count = 0; count < maxReplies && !replies.isEmpty(); count++) {
      assertThat(calls.stream().filter(call -> !call.isDone()).count()).isLessThanOrEqualTo(5);
      (count % 3 == 0 ? replies.removeLast() : replies.removeFirst()).run();
    }
  }

  @Test
  void theTopIsStableAndNullIsAnItem() {
    List<String> words = Arrays.asList("pear", "fig", null, "kiwi", "yam", "banana");
    Comparator<String> byLength = Comparator.nullsFirst(Comparator.comparing(String::length));

    assertThat(ListRanking.top(4, words, word -> Double.NaN).sort(byLength))
        .containsExactly(null, "fig", "yam", "pear");
    assertThat(ListRanking.top(0, words, word -> 0).sort(byLength)).isEmpty();
  }

  @Test
  void aComparatorThatThrowsLosesNoAnswer() {
    RuntimeException fault = new IllegalStateException();
    Comparator<Integer> recording =
        (a, b) -> answered.add(Set.of(a, b)) ? a - b : Integer.MIN_VALUE;

    assertThatThrownBy(
            () ->
                all.sort(
                    (a, b) -> {
                      if (answered.size() == 100) {
                        throw fault;
                      }
                      return recording.compare(a, b);
                    }))
        .isSameAs(fault);
    assertThat(all.sort(recording)).isEqualTo(SORTED);
    assertThat(all.ranking().answers()).hasSameSizeAs(answered);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fails", "is cancelled", "answers null", "is given up"})
  void aCallThatGoesWrongLosesNoAnswer(String how) {
    CompletableFuture<List<Integer>> first = all.sortAsync(this::compareAsync, 5);
    reply(80);
    CompletableFuture<Integer> last = calls.get(calls.size() - 1);
    switch (how) {
      case "fails" -> last.completeExceptionally(new IOException("quota"));
      case "is cancelled" -> last.cancel(true);
      case "answers null" -> last.complete(null);
      default -> first.cancel(true);
    }
    int made = calls.size();
    assertThatThrownBy(() -> all.sortAsync(this::compareAsync, 5))
        .isInstanceOf(IllegalStateException.class);
    reply(Integer.MAX_VALUE);

    assertThat(first).isCompletedExceptionally();
    assertThat(calls).hasSize(made);
    assertThat(all.ranking().answers()).hasSameSizeAs(answered);
    CompletableFuture<List<Integer>> second = all.sortAsync(this::compareAsync, 5);
    reply(Integer.MAX_VALUE);
    assertThat(second).isCompletedWithValue(SORTED);
  }

  static Stream<Throwable> throwables() {
    return Stream.of(
        new IOException("quota"), new Throwable(), new LinkageError(), new ArithmeticException());
  }

  /** Compares two items, but throws once there are 100 answers, as Kotlin can without a clause. */
  @SuppressWarnings("unchecked")
  private <E extends Throwable> int compareOrThrow(int a, int b, Throwable fault) throws E {
    if (all.answers().size() >= 100) {
      throw (E) fault;
    }
    answered.add(Set.of(a, b));
    return a - b;
  }

  @ParameterizedTest
  @MethodSource("throwables")
  void whateverTheJudgeThrowsIsReportedAndTheNextCallGoesOn(Throwable fault) {
    assertThatThrownBy(() -> all.sort((a, b) -> compareOrThrow(a, b, fault))).isSameAs(fault);
    CompletableFuture<List<Integer>> failed =
        all.sortAsync((a, b) -> CompletableFuture.completedStage(compareOrThrow(a, b, fault)), 5);

    assertThat(failed.handle((sorted, error) -> error)).isCompletedWithValue(fault);
    CompletableFuture<List<Integer>> next = all.sortAsync(this::compareAsync, 5);
    reply(Integer.MAX_VALUE);
    assertThat(next).isCompletedWithValue(SORTED);
  }

  @Test
  @SuppressWarnings("unchecked")
  void anAnswerOfTheWrongTypeFailsTheSort() {
    CompletableFuture<?> wrong = CompletableFuture.completedFuture(1L);

    assertThat(all.sortAsync((a, b) -> (CompletableFuture<Integer>) wrong, 5))
        .isCompletedExceptionally();
    assertThat(all.sort(Integer::compare)).isEqualTo(SORTED);
  }

  @Test
  void savedAnswersResumeARankingOfReorderedItemsWithCopies() {
    List<String> words = Arrays.asList("pear", "fig", null, "kiwi", "fig", "yam", "pear", "fig");
    Comparator<String> order = Comparator.nullsFirst(Comparator.naturalOrder());
    ListRanking<String> earlier = ListRanking.of(words);
    List<String> sorted = earlier.sort(order);
    ListRanking<String> resumed =
        ListRanking.of(Arrays.asList("fig", "fig", "yam", "pear", "pear", "kiwi", "fig", null));

    earlier.answers().forEach(each -> resumed.answer(each.first(), each.second(), each.sign()));

    assertThat(sorted).containsExactly(null, "fig", "fig", "fig", "kiwi", "pear", "pear", "yam");
    assertThat(resumed.ranking().isDone()).isTrue();
    assertThat(resumed.order()).isEqualTo(sorted);
    assertThat(resumed.conflicts()).isEmpty();
  }

  @Test
  void theBestGuessAndTheConflictsNameTheItems() {
    ListRanking<String> hands = ListRanking.top(1, List.of("scissors", "rock", "paper"));
    hands.answer("paper", "rock", -7);
    hands.answer("scissors", "rock", 1);
    hands.answer("scissors", "paper", -1);

    assertThat(ListRanking.top(1, List.of("ccc", "a", "bb"), String::length).order())
        .containsExactly("a", "bb", "ccc");
    assertThat(hands.order()).containsExactly("paper", "rock", "scissors");
    assertThat(hands.conflicts())
        .containsExactly(
            List.of(
                new ListRanking.Answer<>("scissors", "paper", -1),
                new ListRanking.Answer<>("scissors", "rock", 1),
                new ListRanking.Answer<>("paper", "rock", -1)));
  }

  @Test
  void anAnswerThatFitsNoPairIsRefused() {
    ListRanking<String> words = ListRanking.of(List.of("fig", "fig", "yam"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> words.answer("fig", "kiwi", -1))
        .withMessage("second is not one of the items: kiwi");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> words.answer("fig", "fig", 1))
        .withMessageStartingWith("sign ");
    assertThat(words.answers()).isEmpty();
  }

  @Test
  void stagesThatAreCompleteAtOnceNeedNoDeepStack() {
    List<Integer> many = IntStream.range(0, 30_000).boxed().toList();

    assertThat(
            ListRanking.of(many, item -> item)
                .sortAsync((a, b) -> CompletableFuture.completedStage(a - b), 1))
        .isCompletedWithValue(many);
  }

  @Test
  void manyThreadsMayAnswer() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (int round = 0; round < 2; round++) {
        ListRanking<Integer> ranking = ListRanking.top(20, ITEMS, item -> item % 9);
        assertThat(
                ranking
                    .sortAsync((a, b) -> CompletableFuture.supplyAsync(() -> a - b, pool), 8)
                    .get(1, TimeUnit.MINUTES))
            .isEqualTo(SORTED.subList(0, 20));
      }
    } finally {
      pool.shutdown();
    }
  }
}

package org.lasort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.internal.core.support.Seeds;

/** What a ranking costs, in questions and rounds. The contract suite checks what it may ask. */
class RankingTest {
  private static final int ALL = Integer.MAX_VALUE;

  private record Cost(double questions, double rounds) {}

  private static double[] noisy(int[] truth, double deviation, long seed) {
    Random random = new Random(~seed);
    return IntStream.of(truth)
        .mapToDouble(rank -> rank + deviation * random.nextGaussian())
        .toArray();
  }

  /** Answers until the ranking is done or {@code maxAnswers} is reached. Returns the rounds. */
  private static int play(Ranking ranking, int[] truth, int width, int maxAnswers) {
    int rounds = 0;
    for (int answers = 0; !ranking.isDone() && answers < maxAnswers; rounds++) {
      for (Ranking.Question each : ranking.next(width)) {
        ranking.answer(each.first(), each.second(), truth[each.first()] - truth[each.second()]);
        answers++;
      }
    }
    return rounds;
  }

  private static Cost cost(int[] truth, double[] scores, int k, int width) {
    Ranking ranking = Ranking.top(k, scores);
    int rounds = play(ranking, truth, width, ALL);
    assertThat(IntStream.of(ranking.order()).limit(k).map(item -> truth[item]).toArray())
        .isEqualTo(IntStream.range(0, truth.length).limit(k).toArray());
    return new Cost(ranking.answers().size(), rounds);
  }

  private static int[] truth(int n, int seed) {
    return Seeds.shuffled(n, new Random(seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9, 100, 1000})
  void perfectPredictionsCostOneLessThanTheItems(int n) {
    int[] truth = truth(n, n);
    for (int k : new int[] {1, 2, 10, n / 2, n - 1, ALL}) {
      for (int width : new int[] {1, 2, 3, 16, ALL}) {
        assertThat(cost(truth, noisy(truth, 0, 0), k, width).questions)
            .as("top %d, width %d", k, width)
            .isEqualTo(n - 1);
      }
    }
  }

  /**
   * The deviation of the prediction, k, the width, and limits on the mean questions and rounds.
   * With a useless prediction, binary insertion asks 530 questions, and a tournament 149 for k =
   * 10.
   */
  static Stream<Arguments> costLimits() {
    return Stream.of(
        arguments(10, 10, 1, new Cost(135, 135)),
        arguments(10, 10, ALL, new Cost(190, 6.5)),
        arguments(10, 100, 16, new Cost(425, 28)),
        arguments(10, 100, ALL, new Cost(440, 13)),
        arguments(1e9, 10, 1, new Cost(156, 156)),
        arguments(1e9, 10, ALL, new Cost(250, 9.5)),
        arguments(1e9, 100, 16, new Cost(556, 36)));
  }

  /** The mean of two seeds is noisy, so the limits are a tenth looser here. */
  @ParameterizedTest
  @MethodSource("costLimits")
  void aHundredItemsTakeFewQuestionsAndRounds(double deviation, int k, int width, Cost limit) {
    assertMeanCostBelow(
        new Cost(1.1 * limit.questions, 1.1 * limit.rounds), deviation, k, width, 2);
  }

  @Tag("heavy")
  @ParameterizedTest
  @MethodSource("costLimits")
  void theMeanOfManySeedsMeetsTheLimitsExactly(double deviation, int k, int width, Cost limit) {
    assertMeanCostBelow(limit, deviation, k, width, 12);
  }

  private static void assertMeanCostBelow(
      Cost limit, double deviation, int k, int width, int seeds) {
    List<Cost> costs = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      int[] truth = truth(100, seed);
      costs.add(cost(truth, noisy(truth, deviation, seed), k, width));
    }
    assertThat(costs.stream().mapToDouble(Cost::questions).sum() / seeds)
        .isLessThan(limit.questions);
    assertThat(costs.stream().mapToDouble(Cost::rounds).sum() / seeds).isLessThan(limit.rounds);
  }

  @Test
  void backwardPredictionsAreReversed() {
    int[] truth = truth(400, 1);
    double[] forwards = noisy(truth, 3, 1);
    double[] backwards = Arrays.stream(forwards).map(score -> -score).toArray();

    assertThat(cost(truth, backwards, ALL, 32).questions)
        .isLessThan(1.5 * cost(truth, forwards, ALL, 32).questions);
  }

  @Test
  void runsThatHaveMovedAreMergedOnceTheSamplesStall() {
    int[] truth = truth(1000, 2);
    double[] scores =
        IntStream.of(truth).mapToDouble(rank -> rank / 50 * 7 % 20 * 50 + rank % 50).toArray();

    assertThat(cost(truth, scores, ALL, 32).questions).isLessThan(4000);
  }

  @ParameterizedTest
  @CsvSource({"200, 250", "10, 100"})
  void resumingCostsAtMostFivePercentMore(int k, int stop) {
    assertResumingIsCheap(200, k, stop);
  }

  @Tag("heavy")
  @ParameterizedTest
  @CsvSource({"1000, 500", "1000, 1500", "1000, 2500", "10, 400"})
  void resumingALongListCostsAtMostFivePercentMore(int k, int stop) {
    assertResumingIsCheap(1000, k, stop);
  }

  private static void assertResumingIsCheap(int n, int k, int stop) {
    int[] truth = truth(n, 3);
    double[] far = noisy(truth, n / 10.0, 3);
    double[] scores =
        IntStream.range(0, truth.length)
            .mapToDouble(item -> item % 4 == 0 ? far[item] : truth[item])
            .toArray();
    Ranking stopped = Ranking.top(k, scores);
    play(stopped, truth, 32, stop);
    Ranking resumed = Ranking.top(k, scores);
    stopped.answers().forEach(each -> resumed.answer(each.first(), each.second(), each.sign()));
    play(resumed, truth, 32, ALL);

    assertThat(stopped.isDone()).isFalse();
    assertThat((double) resumed.answers().size())
        .isLessThan(1.05 * cost(truth, scores, k, 32).questions);
  }

  @Test
  void theBestGuessAndTheEstimateImproveAsAnswersCome() {
    int[] truth = truth(200, 4);
    Ranking ranking = Ranking.of(noisy(truth, 40, 4));
    List<Double> totals = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    while (!ranking.isDone()) {
      int[] order = ranking.order();
      double error =
          IntStream.range(0, order.length)
              .map(place -> Math.abs(truth[order[place]] - place))
              .average()
              .orElseThrow();
      assertThat(error).isLessThan(0.75 * last);
      last = error;
      totals.add((double) ranking.answers().size() + ranking.questionsLeft());
      play(ranking, truth, 16, 250);
    }
    assertThat(totals)
        .hasSizeGreaterThan(3)
        .allMatch(total -> Math.abs(total / ranking.answers().size() - 1) < 0.2);
  }

  /** Two rankings get the same calls in random order, and only one of them is queried. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void aQueryChangesNoLaterQuestion(int seed) {
    Random random = new Random(seed);
    int n = seed == 0 ? 400 : 20 + random.nextInt(40);
    int[] truth = truth(n, seed);
    double[] scores = noisy(truth, random.nextInt(n), seed);
    int k = seed % 2 == 0 ? 5 : n;
    Ranking quiet = Ranking.top(k, scores);
    Ranking queried = Ranking.top(k, scores);
    List<Supplier<?>> queries =
        List.of(
            queried::order,
            queried::questionsLeft,
            queried::settled,
            queried::conflicts,
            queried::isDone,
            queried::answers);
    List<Ranking.Question> open = new ArrayList<>();
    while (!quiet.isDone()) {
      if (random.nextInt(n) < 20) {
        queries.get(random.nextInt(queries.size())).get();
      }
      if (open.isEmpty() || random.nextInt(8) == 0) {
        int maxCount = 1 + random.nextInt(seed % 3 == 1 ? 2 : n / 4);
        List<Ranking.Question> questions = quiet.next(maxCount);
        assertThat(queried.next(maxCount)).isEqualTo(questions);
        open.addAll(questions);
      } else {
        Ranking.Question each = open.remove(random.nextInt(open.size()));
        // One answer in ten is random, so that there are ties and conflicts.
        int sign =
            random.nextInt(10) == 0
                ? random.nextInt(3) - 1
                : truth[each.first()] - truth[each.second()];
        quiet.answer(each.first(), each.second(), sign);
        queried.answer(each.first(), each.second(), sign);
      }
    }
    assertThat(queried.order()).isEqualTo(quiet.order());
  }

  @Test
  void whichItemComesFirstDoesNotFollowThePrediction() {
    Ranking ranking = Ranking.of(IntStream.range(0, 2000).asDoubleStream().toArray());

    assertThat(ranking.next(ALL).stream().filter(each -> each.first() < each.second()).count())
        .isBetween(450L, 550L);
  }

  @Test
  void aWithdrawnQuestionComesAgainOnlyWhenItMust() {
    Ranking ranking = Ranking.of(new double[] {1, 2, 3, 4});
    Ranking.Question skipped = ranking.next(1).get(0);
    ranking.withdraw(skipped);

    Ranking.Question other = ranking.next(1).get(0);

    assertThat(other).isNotEqualTo(skipped);
    ranking.answer(other.first(), other.second(), other.first() - other.second());
    play(ranking, new int[] {0, 1, 2, 3}, 1, ALL);
    assertThat(ranking.answers()).hasSize(3);
  }

  @Test
  void badArgumentsAreRefusedByName() {
    Ranking ranking = Ranking.of(new double[3]);

    assertThatNullPointerException().isThrownBy(() -> Ranking.of(null)).withMessage("scores");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ranking.top(-1, new double[3]))
        .withMessageStartingWith("k ");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ranking.of(new double[10_000_001]))
        .withMessageContaining("at most 10000000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ranking.next(-1))
        .withMessageStartingWith("maxCount ");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ranking.answer(1, 1, 0))
        .withMessageContaining("two different");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ranking.answer(0, 3, 1))
        .withMessageContaining("0 to 2");
    assertThat(ranking.answers()).isEmpty();
  }
}

package org.lasort.internal.baselines.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.ActiveRanking;
import org.lasort.IndexComparator;
import org.lasort.Ranking.Question;
import org.lasort.internal.core.support.Seeds;

/** The baselines of a ranking find the top k, at the cost that they are known for. */
class RankersTest {
  private static final int ALL = Integer.MAX_VALUE;

  static Stream<BiFunction<Integer, double[], ActiveRanking>> stableRankers() {
    return Stream.of(TournamentHeap::heapSelection, TournamentHeap::tournament, Quickselect::new);
  }

  /** Answers every question, and returns the rounds. */
  private static List<List<Question>> run(ActiveRanking ranking, IndexComparator judge, int width) {
    List<List<Question>> rounds = new ArrayList<>();
    while (!ranking.isDone()) {
      List<Question> round = ranking.next(width);
      assertThat(round).hasSizeBetween(1, width);
      rounds.add(round);
      for (Question each : round) {
        ranking.answer(each.first(), each.second(), judge.compare(each.first(), each.second()));
      }
    }
    return rounds;
  }

  private static double[] shuffled(int n, Random random) {
    return Arrays.stream(Seeds.shuffled(n, random)).asDoubleStream().toArray();
  }

  private static double[] ascending(int n) {
    return IntStream.range(0, n).asDoubleStream().toArray();
  }

  private static List<Integer> top(int k, int n, Comparator<Integer> order) {
    return IntStream.range(0, n).boxed().sorted(order).limit(k).toList();
  }

  @ParameterizedTest
  @MethodSource("stableRankers")
  void findsTheStableTop(BiFunction<Integer, double[], ActiveRanking> ranker) {
    Random random = new Random(1);
    for (int n = 0; n < 40; n++) {
      int[] keys = random.ints(n, 0, 1 + random.nextInt(2 * n + 1)).toArray();
      for (int k : new int[] {0, Math.min(1, n), n / 3, n}) {
        ActiveRanking ranking = ranker.apply(k, shuffled(n, random));

        run(ranking, (i, j) -> keys[i] - keys[j], 1 + n % 5);

        assertThat(Arrays.stream(ranking.order()).limit(k).boxed().toList())
            .isEqualTo(top(k, n, Comparator.comparingInt(item -> keys[item])));
      }
    }
  }

  @Test
  void mohajerFindsTheTopWithTiesInPredictedOrderAndEndsWithAnyJudge() {
    Random random = new Random(3);
    for (int n = 1; n < 50; n++) {
      int[] keys = random.ints(n, 0, n).toArray();
      double[] scores = shuffled(n, random);
      int k = 1 + random.nextInt(n);
      ActiveRanking exact = TournamentHeap.mohajer(k, scores);
      ActiveRanking noisy = TournamentHeap.mohajer(k, scores);

      run(exact, (i, j) -> keys[i] - keys[j], 4);
      List<List<Question>> rounds = run(noisy, (i, j) -> random.nextInt(3) - 1, 4);

      Comparator<Integer> byKey = Comparator.comparingInt(item -> keys[item]);
      assertThat(Arrays.stream(exact.order()).limit(k).boxed().toList())
          .isEqualTo(top(k, n, byKey.thenComparingDouble(item -> scores[item])));
      assertThat(noisy.order()).containsExactlyInAnyOrder(IntStream.range(0, n).toArray());
      assertThat(rounds.stream().flatMap(List::stream)).doesNotHaveDuplicates();
    }
  }

  @Test
  void mohajersGroupsAreDealtByPredictionAndPlayAtOnce() {
    ActiveRanking ranking = TournamentHeap.mohajer(3, ascending(6));

    assertThat(ranking.next(ALL))
        .containsExactly(new Question(0, 3), new Question(1, 4), new Question(2, 5));
    ranking.withdraw(new Question(1, 4));
    assertThat(ranking.next(ALL)).containsExactly(new Question(1, 4));
  }

  @Test
  void aTournamentFindsTheBestInOneQuestionAnItemAndOneRoundALevel() {
    ActiveRanking ranking = TournamentHeap.tournament(1, shuffled(100, new Random(2)));

    assertThat(run(ranking, Integer::compare, ALL)).hasSize(7).flatMap(round -> round).hasSize(99);
  }

  @Test
  void aRightPivotEndsQuickselectsFirstRoundWithTheTop() {
    assertThat(run(new Quickselect(4, ascending(101)), Integer::compare, 50))
        .map(List::size)
        .containsExactly(50, 50, 2);
  }

  @Test
  void thePredictionAloneAsksNothingAndPutsAnUnscoredItemInTheMiddle() {
    ActiveRanking ranking = RandomPairs.predictionAlone(new double[] {9, Double.NaN, 1, 5, 2});

    assertThat(ranking.isDone()).isTrue();
    assertThat(ranking.order()).containsExactly(2, 4, 1, 3, 0);
  }

  @Test
  void randomPairsKeepToTheBudgetAndAskEachPairOnceEachWayRound() {
    assertThat(run(new RandomPairs(ascending(9), 20, 1), Integer::compare, 8))
        .map(List::size)
        .containsExactly(8, 8, 4);
    assertThat(run(new RandomPairs(ascending(9), 1000, 1), Integer::compare, ALL).get(0))
        .hasSize(9 * 8)
        .doesNotHaveDuplicates();
  }

  @Test
  void theFitLearnsThatAPredictionIsReversedThoughTheJudgeLikesTheFirstItem() {
    ActiveRanking ranking = new RandomPairs(ascending(20), 60, 1);

    run(ranking, (i, j) -> j - i < 5 ? -1 : 1, ALL);

    int[] order = ranking.order();
    assertThat(IntStream.range(0, 20)).allMatch(place -> Math.abs(19 - order[place] - place) <= 2);
  }
}

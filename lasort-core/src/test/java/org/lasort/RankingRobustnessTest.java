package org.lasort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.internal.core.support.Seeds;

/** A bad prediction, or many ties, cost a ranking little more than no prediction. */
class RankingRobustnessTest {
  private static final int ALL = Integer.MAX_VALUE;
  private static final int RUNS = 20;

  private record Cost(int questions, int rounds) {}

  private enum Shape {
    NONE,
    RANDOM,
    ROTATED,
    REVERSED,
    MOVED_RUNS,
    REVERSED_BLOCKS,
    TWO_SOURCES,
    COARSE,
    BEST_LAST,
    WORST_FIRST,
    SAW_TOOTH,
    HALF_MISSING;

    double[] scores(int[] ranks, Random random) {
      int n = ranks.length;
      int run = n / RUNS;
      int[] moved = Seeds.shuffled(RUNS, random);
      return IntStream.of(ranks)
          .mapToDouble(
              rank ->
                  switch (this) {
                    case NONE -> Double.NaN;
                    case RANDOM -> random.nextDouble();
                    case ROTATED -> (rank + n / 3) % n;
                    case REVERSED -> -rank;
                    case MOVED_RUNS -> moved[rank / run] * run + rank % run;
                    case REVERSED_BLOCKS -> rank / run * run - rank % run;
                    case TWO_SOURCES -> rank + random.nextInt(2) * (n / 3);
                    case COARSE -> rank / (2 * run);
                    case BEST_LAST -> rank < run ? n + rank : rank;
                    case WORST_FIRST -> rank < n - n / 50 ? rank : rank - n;
                    case SAW_TOOTH -> rank % (2 * run);
                    case HALF_MISSING -> random.nextBoolean() ? Double.NaN : rank;
                  })
          .toArray();
    }
  }

  /** Ranks n items that have this many distinct keys, and checks the result. */
  private static Cost cost(Shape shape, int n, int distinct, int k, int width, int seed) {
    Random random = Seeds.generator(seed);
    int[] ranks = Seeds.shuffled(n, random);
    int[] keys = IntStream.of(ranks).map(rank -> rank * distinct / n).toArray();
    Ranking ranking = Ranking.top(k, shape.scores(ranks, random));
    int rounds = 0;
    for (; !ranking.isDone(); rounds++) {
      for (Ranking.Question each : ranking.next(width)) {
        ranking.answer(each.first(), each.second(), keys[each.first()] - keys[each.second()]);
      }
    }
    assertThat(IntStream.of(ranking.order()).limit(k).boxed().toList())
        .isEqualTo(
            IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(item -> keys[item]))
                .limit(k)
                .toList());
    return new Cost(ranking.answers().size(), rounds);
  }

  private static void assertTopTenIsRobust(List<Shape> shapes, int n, int width) {
    Cost none = cost(Shape.NONE, n, n, 10, width, 0);
    for (Shape shape : shapes) {
      Cost cost = cost(shape, n, n, 10, width, 0);
      assertThat((double) cost.questions).as("%s", shape).isLessThan(1.25 * none.questions);
      assertThat(cost.rounds).as("%s", shape).isLessThan(3 * none.rounds);
    }
  }

  @Test
  void aBadPredictionCostsATopTenLittle() {
    assertTopTenIsRobust(List.of(Shape.ROTATED, Shape.MOVED_RUNS, Shape.SAW_TOOTH), 1000, ALL);
  }

  @Tag("heavy")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 32, 256, ALL})
  void noShapeCostsATopTenMuchAtAnyWidth(int width) {
    assertTopTenIsRobust(List.of(Shape.values()), 1000, width);
    assertTopTenIsRobust(List.of(Shape.values()), 10_000, width);
  }

  @Test
  void movedRunsCostALargeTopNoMoreQuestionsThanNoPrediction() {
    assertThat(cost(Shape.ROTATED, 400, 400, 200, ALL, 0).questions)
        .isLessThan(cost(Shape.NONE, 400, 400, 200, ALL, 0).questions);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void equalItemsAreRuledOutInFewRounds(int distinct) {
    Cost cost = cost(Shape.NONE, 10_000, distinct, 10, ALL, 0);

    assertThat(cost.questions).isLessThan(10_200);
    assertThat(cost.rounds).isLessThan(15);
  }

  @Tag("heavy")
  @ParameterizedTest
  @CsvSource({"NONE, 2", "NONE, 10", "NONE, 100", "NONE, 1000", "RANDOM, 3", "ROTATED, 3"})
  void fewDistinctKeysAreRuledOutInFewRounds(Shape shape, int distinct) {
    Cost cost = cost(shape, 10_000, distinct, 10, ALL, 0);

    assertThat(cost.questions).isLessThan(10_500);
    assertThat(cost.rounds).isLessThan(15);
  }

  /** With this seed, the entropy of the chains happens to fall slowly for one period. */
  @Test
  void oneSlowPeriodIsNoStall() {
    assertThat(cost(Shape.RANDOM, 1000, 1000, ALL, ALL, 3).rounds).isLessThan(30);
  }

  @Tag("heavy")
  @Test
  void noSeedOfARandomPredictionTakesManyRounds() {
    for (int seed = 0; seed < 100; seed++) {
      assertThat(cost(Shape.RANDOM, 1000, 1000, ALL, ALL, seed).rounds)
          .as("seed %d", seed)
          .isLessThan(30);
    }
  }
}

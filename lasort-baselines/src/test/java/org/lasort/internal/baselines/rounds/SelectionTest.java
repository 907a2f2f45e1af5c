package org.lasort.internal.baselines.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lasort.internal.core.support.Seeds;

/** The baselines of a ranking find the stable top k, at the cost that they are known for. */
class SelectionTest {
  static Stream<Selection> methods() {
    return Stream.of(new HeapSelection(), new Tournament(), new Quickselect());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsTheStableTop(Selection method) {
    Random random = new Random(1);
    for (int n = 0; n < 130; n++) {
      int[] keys = random.ints(n, 0, 1 + random.nextInt(2 * n + 1)).toArray();
      for (int k : new int[] {0, Math.min(1, n), n / 3, n}) {
        RoundJudge judge = new RoundJudge((i, j) -> keys[i] - keys[j], 1 + n % 5);

        assertThat(IntStream.of(method.top(k, Seeds.shuffled(n, random), judge)).boxed().toList())
            .isEqualTo(
                IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparingInt(item -> keys[item]))
                    .limit(k)
                    .toList());
        assertThat(judge.rounds()).isBetween(judge.questions() / (1 + n % 5), judge.questions());
      }
    }
  }

  @Test
  void aTournamentFindsTheBestInOneQuestionAnItemAndOneRoundALevel() {
    RoundJudge judge = new RoundJudge(Integer::compare, Integer.MAX_VALUE);

    new Tournament().top(1, Seeds.shuffled(100, new Random(2)), judge);

    assertThat(List.of(judge.questions(), judge.rounds())).containsExactly(99L, 7L);
  }

  @Test
  void aRightPivotEndsQuickselectsFirstRoundWithTheTop() {
    RoundJudge judge = new RoundJudge(Integer::compare, 50);

    new Quickselect().top(4, IntStream.range(0, 101).toArray(), judge);

    assertThat(List.of(judge.questions(), judge.rounds())).containsExactly(102L, 3L);
  }
}

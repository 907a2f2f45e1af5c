package org.lasort.internal.generators.judges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated judge errs as often as the manual says, and only as its seed decides. */
class SimulatedJudgeTest {
  private static final int N = 300;
  private static final int[] RANKS = IntStream.range(0, N).toArray();

  @ParameterizedTest
  @CsvSource({"0, 0, 0.5, 0", "0.15, 0.036, 0.52, 0.05", "0.55, 0.128, 0.57, 0.175"})
  void errsLikesTheFirstItemAndChangesItsMind(
      double noise, double wrongShare, double firstShare, double flippedShare) {
    SimulatedJudge judge = new SimulatedJudge(RANKS, noise, 1);
    double wrong = 0;
    double first = 0;
    double flipped = 0;
    for (int i = 0; i < N; i++) {
      for (int j = 0; j < N; j++) {
        if (i != j) {
          wrong += judge.compare(i, j) == Integer.compare(i, j) ? 0 : 1;
          first += judge.compare(i, j) < 0 ? 1 : 0;
          flipped += judge.compare(i, j) == -judge.compare(j, i) ? 0 : 1;
        }
      }
    }

    int questions = N * (N - 1);
    assertThat(new double[] {wrong / questions, first / questions, flipped / questions})
        .containsExactly(new double[] {wrongShare, firstShare, flippedShare}, within(noise / 50));
  }

  @Test
  void theSeedFixesItsErrors() {
    assertThat(onNeighbours(1)).isEqualTo(onNeighbours(1)).isNotEqualTo(onNeighbours(2));
  }

  private static int[] onNeighbours(long seed) {
    SimulatedJudge judge = new SimulatedJudge(RANKS, 0.55, seed);
    return IntStream.range(1, N).map(i -> judge.compare(i - 1, i)).toArray();
  }

  @Test
  void equalItemsTieOnlyWithoutNoise() {
    int[] ranks = {7, 7, 3};

    assertThat(new SimulatedJudge(ranks, 0, 1).compare(0, 1)).isZero();
    assertThat(new SimulatedJudge(ranks, 0.01, 1).compare(0, 1)).isNotZero();
    assertThat(new SimulatedJudge(ranks, 0.01, 1).compare(1, 2)).isPositive();
  }
}

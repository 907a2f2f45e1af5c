package org.lasort.internal.core.paper.positional;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lasort.internal.core.support.PredictedOrder;

/** The replay of depths must take just the items that Algorithm 3, read literally, takes. */
class HooverTest {
  private static final int N = 700;

  @ParameterizedTest
  @EnumSource
  void everyPassMatchesThePaper(Scenario scenario) {
    Scenario.Input input = scenario.input(N);
    int[] keys =
        IntStream.of(PredictedOrder.of(input.predicted)).map(i -> input.truth[i]).toArray();
    Hoover[] hoovers =
        Arrays.stream(Direction.values())
            .map(end -> new Hoover(end, N, (i, j) -> Integer.compare(keys[i], keys[j])))
            .toArray(Hoover[]::new);
    boolean[][] taken = new boolean[2][N];
    int[] waiting = PredictedOrder.identity(N);
    for (int pass = 0; waiting.length > 0; pass++) {
      int side = pass % 2;
      int strength = 1 << (pass / 2);
      waiting = hoovers[side].pass(waiting, strength);
      literalPass(keys, taken, side, strength);
      assertThat(waiting)
          .isEqualTo(IntStream.range(0, N).filter(i -> !taken[0][i] && !taken[1][i]).toArray());
      assertThat(hoovers[side].toArray())
          .isEqualTo(
              IntStream.range(0, N)
                  .filter(i -> taken[side][i])
                  .boxed()
                  .sorted(Comparator.comparingInt(i -> keys[i]))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }

  /** An item beats the boundary if fewer than {@code strength} of the items it may see beat it. */
  private static void literalPass(int[] keys, boolean[][] taken, int side, int strength) {
    int step = side == 0 ? 1 : -1;
    int first = side == 0 ? 0 : N - 1;
    for (int i = first; i >= 0 && i < N; i += step) {
      int beyond = 0;
      for (int j = first; j != i; j += step) {
        if (taken[side][j] && step * (keys[j] - keys[i]) > 0) {
          beyond++;
        }
      }
      taken[side][i] |= !taken[1 - side][i] && beyond < strength;
    }
  }
}

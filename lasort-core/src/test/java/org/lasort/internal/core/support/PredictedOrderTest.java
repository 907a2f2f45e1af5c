package org.lasort.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of ordering predictions agrees with a stable comparison sort. */
final class PredictedOrderTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 32, 33, 512, 513, 4096, 4097, 262_145})
  void ordersAnyInts(int n) {
    List<IntUnaryOperator> kinds =
        List.of(
            i -> random.nextInt(n) - n / 2,
            i -> random.nextInt(),
            i -> random.nextInt(3),
            i -> random.nextInt(100) << 25,
            i -> Integer.MAX_VALUE - random.nextInt(n),
            i -> random.nextBoolean() ? Integer.MIN_VALUE : Integer.MAX_VALUE,
            i -> i == n / 2 ? Integer.MIN_VALUE : random.nextInt(n),
            i -> i / 3,
            i -> -i / 3);
    for (IntUnaryOperator kind : kinds) {
      int[] positions = IntStream.range(0, n).map(kind).toArray();
      int[] before = positions.clone();
      int[] expected =
          IntStream.range(0, n)
              .mapToLong(i -> (long) positions[i] << 32 | i)
              .sorted()
              .mapToInt(entry -> (int) entry)
              .toArray();
      Integer[] items = IntStream.range(0, n).boxed().toArray(Integer[]::new);

      PredictedOrder.arrange(items, positions);

      assertThat(Arrays.stream(items).mapToInt(i -> i).toArray()).isEqualTo(expected);
      assertThat(PredictedOrder.of(positions)).isEqualTo(expected);
      assertThat(PredictedOrder.of(positions, Tasks.PARALLEL)).isEqualTo(expected);
      assertThat(positions).isEqualTo(before);
    }
  }

  @Test
  void zerosShareAPositionAndNansShareTheLast() {
    double negativeNan = Double.longBitsToDouble(0xfff8000000000001L);
    double[] scores = {
      Double.NaN,
      0.0,
      Double.POSITIVE_INFINITY,
      -0.0,
      negativeNan,
      Double.NEGATIVE_INFINITY,
      Double.MIN_VALUE,
      -Double.MIN_VALUE
    };

    assertThat(PredictedOrder.positionsOf(scores)).containsExactly(6, 2, 5, 2, 6, 0, 4, 1);
    assertThat(PredictedOrder.ofScores(scores, Tasks.SEQUENTIAL))
        .containsExactly(5, 7, 1, 3, 6, 2, 0, 4);
    assertThat(PredictedOrder.positionsOf(new double[0])).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 1e-9, 1e-4, 1, 1e300})
  void tellsScoresApartToTheLastBit(double spread) {
    double[] scores =
        random.doubles(20_000).map(x -> (random.nextBoolean() ? 1 : -1) + x * spread).toArray();
    int[] expected =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> scores[i]))
            .mapToInt(i -> i)
            .toArray();

    assertThat(PredictedOrder.ofScores(scores, Tasks.PARALLEL)).isEqualTo(expected);
    assertThat(PredictedOrder.of(PredictedOrder.positionsOf(scores))).isEqualTo(expected);
  }
}

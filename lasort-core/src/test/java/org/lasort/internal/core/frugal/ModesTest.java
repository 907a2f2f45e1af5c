package org.lasort.internal.core.frugal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.PositionalSorter;
import org.lasort.PositionalSorters;
import org.lasort.internal.core.ground.PredictedOrder;
import org.lasort.internal.core.paper.dirty.Trial;

/** Items from two or three sources, each with a bias of its own. */
class ModesTest {
  private static final int N = 4000;

  private static final List<PositionalSorter> RIVALS =
      List.of(
          PositionalSorters.displacement(),
          PositionalSorters.doubleHoover(),
          PositionalSorters.oneSidedLeft(),
          PositionalSorters.oneSidedRight());

  /** An item's source is one of {@code sources}, drawn evenly, so a repeated one is commoner. */
  @ParameterizedTest
  @CsvSource({"0 1, 30", "0 1, 700", "0 0 0 1, 150", "0 0 0 -1, 150", "0 1 -2, 60", "0 1 3, 400"})
  void noOtherSorterIsThreePercentBetter(String sources, int bias) {
    int[] shifts = Stream.of(sources.split(" ")).mapToInt(Integer::parseInt).toArray();
    for (double noise : new double[] {0, 2, 15}) {
      Trial trial = new Trial(N, bias);
      Random random = new Random(bias);
      double[] scores =
          Arrays.stream(trial.scores(noise, 0))
              .map(score -> score + bias * shifts[random.nextInt(shifts.length)])
              .toArray();
      double frugal = trial.run(PositionalSorters.frugal(), scores).clean();

      int[] truth = Arrays.stream(trial.scores(0, 0)).mapToInt(key -> (int) key).toArray();
      int[] positions = PredictedOrder.positionsOf(scores);
      double[] inPredictedOrder =
          Arrays.stream(PredictedOrder.of(positions)).mapToDouble(item -> truth[item]).toArray();
      assertThat(frugal * N).isLessThan(1.03 * Inquiry.askedByJdk(inPredictedOrder));
      for (PositionalSorter rival : RIVALS) {
        int[] asked = {0};
        rival.order(
            positions,
            (i, j) -> {
              asked[0]++;
              return truth[i] - truth[j];
            });
        assertThat(frugal * N).as("noise %s", noise).isLessThan(1.03 * asked[0]);
      }
    }
  }
}

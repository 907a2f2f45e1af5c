package org.lasort.internal.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lasort.internal.report.MadeUpBenchmarkGroup;

/** The statistics of times, on made-up timings whose truth is known. */
final class TimeRatioTest {
  private final Random random = new Random(1);

  private static void coversTheTruth(double truth, Supplier<TimeRatio> measure) {
    double share =
        Stream.generate(measure)
                .limit(2000)
                .filter(ratio -> ratio.low() <= truth && truth <= ratio.high())
                .count()
            / 2000.0;
    assertThat(share).isBetween(0.93, 0.99);
  }

  @Tag("heavy")
  @ParameterizedTest
  @CsvSource({"2, 0.05", "3, 0", "3, 0.03", "3, 0.1", "5, 0.1", "10, 0.25"})
  void theIntervalCoversTheTruthThroughDriftAndBursts(int forks, double forkNoise) {
    coversTheTruth(
        0.4,
        () ->
            new MadeUpBenchmarkGroup(random, forkNoise, 100, 40, 70, 300).turns(forks).ratio(1, 0));
  }

  @Test
  void theIntervalOfAMeanOverGroupsCoversTheTruth() {
    coversTheTruth(
        0.2,
        () ->
            TimeRatio.geometricMean(
                List.of(
                    new MadeUpBenchmarkGroup(random, 0.05, 100, 40).forks(3).ratio(1, 0),
                    new MadeUpBenchmarkGroup(random, 0.1, 100, 10).forks(5).ratio(1, 0))));
  }

  @Tag("heavy")
  @ParameterizedTest
  @CsvSource({"0.03", "0.06", "0.1"})
  void theIntervalCoversTheTruthWhenForksStopOncePrecise(double forkNoise) {
    coversTheTruth(
        0.4,
        () ->
            new MadeUpBenchmarkGroup(random, forkNoise, 100, 70, 40, 300)
                .until(0.03, 2)
                .ratio(2, 0));
  }

  @Test
  void driftAndABurstLeaveTheRatiosAlone() {
    double[][] ns = {{10, 20, 40, 20, 15}, {30, 600, 120, 60, 45}, {5, 10, 20, 10, 7.5}};
    assertThat(Turns.forkTimes(ns)).containsExactly(new double[] {12, 36, 6}, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 9, 10, 20, 101})
  void aForksTimeIsTheTenthPercentileOfAnyNumberOfTurns(int count) {
    double[] evenlyFrom100To200 =
        IntStream.range(0, count).mapToDouble(turn -> 200 - 100.0 * turn / (count - 1)).toArray();
    assertThat(Turns.forkTimes(new double[][] {evenlyFrom100To200})[0])
        .isCloseTo(110, within(1e-9));
  }

  @Test
  void aCoreThatIsSlowForMostOfOneContendersTurnsLeavesTheRatioAlone() {
    double[][] ns = new double[2][20];
    for (int round = 0; round < 20; round++) {
      ns[0][round] = round % 4 == 0 ? 100 : 135;
      ns[1][round] = round % 4 == 1 ? 54 : 40;
    }
    assertThat(Turns.forkTimes(ns)).containsExactly(100, 40);
  }

  @Test
  void theIntervalIsStudentsOnThePairedLogarithms() {
    TimeRatio ratio = TimeRatio.of(List.of(100.0, 400.0, 1200.0), List.of(100.0, 200.0, 300.0));
    assertThat(ratio.ratio()).isCloseTo(2, within(1e-9));
    assertThat(ratio.high()).isCloseTo(2 * Math.pow(2, 4.302653 / Math.sqrt(3)), within(1e-4));
    assertThat(ratio.low() * ratio.high()).isCloseTo(4, within(1e-9));
    assertThat(TimeRatio.of(List.of(1.0), List.of(2.0)).low()).isNaN();
  }

  @Test
  void holmStopsAtTheFirstPValueThatIsTooLarge() {
    assertThat(Significance.holmThreshold(new double[] {0.04, 0.01, 0.016, 0.03}, 0.05))
        .isEqualTo(0.016);
    assertThat(Significance.holmThreshold(new double[] {0.03, 0.04}, 0.05)).isNegative();
  }
}

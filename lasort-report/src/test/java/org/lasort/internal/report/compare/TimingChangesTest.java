package org.lasort.internal.report.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lasort.internal.report.MadeUpRace.row;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.internal.report.MadeUpRace;
import org.lasort.internal.report.MadeUpRun;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.Timing;

/** Times are judged by their ratios to the JDK's. */
final class TimingChangesTest {
  private static final Cell CELL = new Cell("class", 1000, 0.05);
  private final Random random = new Random(1);

  /** Ten races of three sorters. Only the first race's "mine" is slowed. */
  private Results run(
      double[] luck, int yardsticks, double slowed, UnaryOperator<MadeUpRace> forks) {
    MadeUpRun run = new MadeUpRun();
    for (int race = 0; race < luck.length; race++) {
      forks
          .apply(new MadeUpRace(random, luck[race], 100, 70, 40, 90, race == 0 ? 50 * slowed : 50))
          .addTo(
              run,
              new Cell("class", 1000, race),
              List.of(
                  "jdk-unaided",
                  yardsticks == 2 ? "jdk-timsort" : "best-predictor",
                  "fast",
                  "frugal",
                  "mine"));
    }
    return run.results();
  }

  @ParameterizedTest
  @CsvSource({"2, 98", "1, 95"})
  void fourRunsOfOneBuildShowNoRegressionInAnyOrder(int yardsticks, int least) {
    int clean = 0;
    for (int trial = 0; trial < 100; trial++) {
      double[] luck = random.doubles(10, 0.03, 0.1).toArray();
      List<Results> runs =
          Stream.generate(() -> run(luck, yardsticks, 1, race -> race.forks(3 + random.nextInt(3))))
              .limit(4)
              .toList();
      if (runs.stream()
          .allMatch(
              a ->
                  runs.stream()
                      .allMatch(b -> a == b || new Comparison(a, b, 5).regressions() == 0))) {
        clean++;
      }
    }
    assertThat(clean).isGreaterThanOrEqualTo(least);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.03", "2, 0.06", "2, 0.1", "1, 0.03", "1, 0.06", "1, 0.1"})
  void aFifthMoreTimeIsFoundAtAPrecisionOfThreePercent(int yardsticks, double deviation) {
    double[] luck = random.doubles(10, 0.03, 0.1).toArray();
    luck[0] = deviation;
    UnaryOperator<MadeUpRace> precise = race -> race.until(0.03, yardsticks);
    long found =
        IntStream.range(0, 200)
            .mapToObj(
                trial ->
                    new Comparison(
                        run(luck, yardsticks, 1, precise), run(luck, yardsticks, 1.2, precise), 5))
            .filter(
                comparison ->
                    comparison.timings().stream()
                        .anyMatch(
                            change ->
                                change.regression()
                                    && change
                                        .subject()
                                        .equals(new Subject(new Cell("class", 1000, 0), "mine"))))
            .count();
    assertThat(found).isGreaterThanOrEqualTo(160);
  }

  private static Timing steady(String algorithm, double ns, boolean settled, String layout) {
    return row(
        CELL, algorithm, new Timing.Forks(List.of(ns, ns + 0.01, ns - 0.01), settled, layout));
  }

  private static Results race(
      double unaided, double timsort, double fast, boolean settled, String layout) {
    return new MadeUpRun()
        .time(steady("jdk-unaided", unaided, true, layout))
        .time(steady("jdk-timsort", timsort, true, layout))
        .time(steady("fast", fast, settled, layout))
        .time(steady("fast" + Timing.SELF_CHECK_SUFFIX, 9 * fast, true, layout))
        .results();
  }

  @ParameterizedTest
  @CsvSource({
    "300, 240, 150, true, input, SAME, over jdk",
    "100, 80, 60, true, input, WORSE, over jdk",
    "50, 40, 30, true, input, WORSE, over jdk",
    "100, 80, 40, true, input, BETTER, over jdk",
    "100, 40, 50, true, input, SAME, over jdk-unaided",
    "200, 40, 50, true, input, UNCLEAR, over jdk",
    "100, 80, 500, false, input, UNCLEAR, unsettled",
    "100, 80, 500, true, scattered, UNCLEAR, another layout"
  })
  void onlyAChangeAgainstEachYardstickCounts(
      double unaided,
      double timsort,
      double fast,
      boolean settled,
      String layout,
      Outcome expected,
      String remark) {
    Comparison comparison =
        new Comparison(
            race(100, 80, 50, true, "input"), race(unaided, timsort, fast, settled, layout), 5);
    assertThat(comparison.timings())
        .filteredOn(Change::judged)
        .singleElement()
        .satisfies(
            change -> {
              assertThat(change.outcome()).isEqualTo(expected);
              assertThat(change.remark()).contains(remark);
            });
    assertThat(comparison.regressions()).isEqualTo(expected == Outcome.WORSE ? 1 : 0);
  }

  private static Results ofFormat1(double unaided, double fast) {
    return new MadeUpRun()
        .time(new Timing(CELL, "jdk-unaided", "long", unaided, 1, 1, 1, 1, "A", Timing.Forks.NONE))
        .time(new Timing(CELL, "fast", "long", fast, 1, 1, 1, 1, "A", Timing.Forks.NONE))
        .results();
  }

  @Test
  void withoutForksOnlyADoubledRatioIsARegression() {
    Results old = ofFormat1(100, 50);
    Comparison unclear = new Comparison(old, race(100, 80, 84, true, "input"), 5);
    assertThat(unclear.regressions()).isZero();
    assertThat(unclear.lines()).anyMatch(line -> line.matches("unclear .*no fork interval"));
    assertThat(unclear.warnings()).anyMatch(warning -> warning.contains("doubled"));
    assertThat(new Comparison(old, ofFormat1(300, 150), 5).regressions()).isZero();
    assertThat(new Comparison(old, ofFormat1(100, 110), 5).regressions()).isOne();
  }
}

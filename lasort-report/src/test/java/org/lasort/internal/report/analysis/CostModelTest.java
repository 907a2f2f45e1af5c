package org.lasort.internal.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lasort.internal.report.MadeUpRun;
import org.lasort.internal.report.analysis.BreakEven.When;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.stats.Line;

class CostModelTest {
  private static final Cell CELL = new Cell("class", 1000, 0.05);

  private static MadeUpRun withSyntheticCosts(
      MadeUpRun run, String algorithm, double overhead, double clean) {
    for (int work : new int[] {0, 30, 1000}) {
      run.time(CELL, algorithm, "work-" + work, work + 3, overhead, clean);
    }
    return run;
  }

  private static List<CostModel> models(MadeUpRun run) {
    return new Analysis(run.results()).costModels();
  }

  @Test
  void recoversOverheadComparisonsAndBreakEven() {
    CostModel model =
        models(
                withSyntheticCosts(
                    withSyntheticCosts(new MadeUpRun(), "frugal", 200, 4), "jdk-unaided", 40, 12))
            .get(0);
    Line line = model.fitOf("frugal").line();
    assertThat(line.intercept()).isCloseTo(200_000, within(1e-3));
    assertThat(line.slope()).isCloseTo(4000, within(1e-3));
    BreakEven even = model.breakEven("frugal", "jdk-unaided").orElseThrow();
    assertThat(even.describe()).isEqualTo("above 20 ns");
    assertThat(model.breakEven("jdk-unaided", "frugal").orElseThrow().describe())
        .isEqualTo("below 20 ns");
    assertThat(model.breakEven("frugal", "jdk-timsort")).isEmpty();
  }

  @Test
  void linesThatDoNotCrossWinAlwaysOrNever() {
    assertThat(BreakEven.of(new Line(1, 2), new Line(5, 3)).when()).isEqualTo(When.ALWAYS);
    assertThat(BreakEven.of(new Line(1, 3), new Line(5, 3)).when()).isEqualTo(When.ALWAYS);
    assertThat(BreakEven.of(new Line(5, 3), new Line(1, 3)).when()).isEqualTo(When.NEVER);
    assertThat(BreakEven.of(new Line(5, 3), new Line(5, 3)).when()).isEqualTo(When.NEVER);
  }

  @Test
  void noiseInTheLongestTimeDoesNotSwampTheOverhead() {
    double[] cost = {3, 30, 1000, 100_000};
    double[] time = {112, 220, 4100, 1.05 * 400_100};
    assertThat(Line.fit(cost, time).orElseThrow().intercept()).isCloseTo(100, within(2.0));
  }

  @Test
  void realComparatorsCheckTheFitAndTakeNoPartInIt() {
    MadeUpRun run =
        withSyntheticCosts(new MadeUpRun(), "frugal", 200, 4)
            .time(CELL, "frugal", "string", 50, 600, 4);
    CostModel model = models(run).get(0);
    BenchmarkGroup strings =
        model.groups().stream()
            .filter(group -> !group.hasSyntheticCost())
            .findFirst()
            .orElseThrow();
    assertThat(model.fits().get("frugal").relativeError(strings.timing("frugal")))
        .isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void oneTimingAndItsCountGiveAnEstimate() {
    MadeUpRun run =
        new MadeUpRun()
            .time(CELL, "frugal", "long", 3, 200, 4)
            .time(CELL, "jdk-unaided", "long", 3, 40, 12);
    CostModel model = models(run).get(0);
    assertThat(model.measuredAlgorithms()).isEmpty();
    assertThat(model.breakEven("frugal", "jdk-unaided").orElseThrow().costNs())
        .isCloseTo(20, within(1e-9));
  }

  @Test
  void machinesAreNeverPooled() {
    MadeUpRun run = withSyntheticCosts(new MadeUpRun(), "frugal", 200, 4);
    withSyntheticCosts(run.machine("host B"), "jdk-unaided", 40, 12);
    assertThat(models(run))
        .hasSize(2)
        .allSatisfy(model -> assertThat(model.breakEven("frugal", "jdk-unaided")).isEmpty());
  }
}

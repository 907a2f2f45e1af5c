package org.lasort.internal.report.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lasort.internal.report.MadeUpRun;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.text.Numbers;

/** Which figures of which runs a line joins. */
final class TrendsTest {
  private static final Cell LOW = new Cell("class", 1000, 0.1);
  private static final Cell HIGH = new Cell("class", 1000, 1);

  /** Made-up runs start at one time, so the folders' names order them. */
  private static Trends trends(MadeUpRun... runs) {
    return new Trends(
        Timeline.of(
            IntStream.range(0, runs.length)
                .mapToObj(i -> RunSummary.of(Path.of("run-" + i), runs[i].results()))
                .toList()));
  }

  private static List<String> lines(Panel.View view) {
    return view.chart().series().stream()
        .map(
            series ->
                series.points().stream()
                    .map(p -> Numbers.whole(p.x()) + "=" + Numbers.compact(p.y()))
                    .collect(Collectors.joining(" ", series.name() + ": ", "")))
        .toList();
  }

  private static MadeUpRun frugal(double low, double high) {
    return new MadeUpRun().count(LOW, "frugal", low).count(HIGH, "frugal", high);
  }

  @Test
  void aLineIsTheGeometricMeanOfEachRun() {
    List<Panel.View> views = trends(frugal(2, 8), frugal(1, 9)).comparisons().views();
    assertThat(views).hasSize(1);
    assertThat(lines(views.get(0))).containsExactly("frugal: 1=4 2=3");
  }

  @Test
  void runsWithOtherLevelsAreNotJoined() {
    MadeUpRun other =
        new MadeUpRun().count(LOW, "frugal", 5).count(new Cell("class", 1000, 0.5), "frugal", 5);
    List<Panel.View> views = trends(frugal(2, 8), other, frugal(1, 9)).comparisons().views();
    assertThat(views.stream().map(TrendsTest::lines))
        .containsExactly(List.of("frugal: 1=4 3=3"), List.of("frugal: 2=5"));
    assertThat(views).extracting(Panel.View::choices).doesNotHaveDuplicates();
    assertThat(views).extracting(Panel.View::preferred).containsExactly(true, false);
  }

  @Test
  void twoTablesOfOneNameAreNotJoined() {
    MadeUpRun first =
        frugal(2, 8).workload(new WorkloadInfo("class", "Sizes.", "age", false, "cities"));
    MadeUpRun second =
        frugal(2, 8).workload(new WorkloadInfo("class", "Sizes.", "age", false, "ships"));
    assertThat(trends(first, second).comparisons().views()).hasSize(2);
  }

  @Test
  void anAlgorithmThatMissedALevelOrFailedHasNoPoint() {
    MadeUpRun run =
        frugal(2, 8)
            .count(LOW, "fast", 1)
            .count(LOW, "displacement", 1)
            .count(HIGH, "displacement", 1)
            .failure(new Failure(HIGH, "displacement", 1, 1, "wrong"));
    assertThat(lines(trends(run).comparisons().views().get(0))).containsExactly("frugal: 1=4");
  }

  @Test
  void timesOfTwoMachinesAreNeverJoined() {
    Function<String, MadeUpRun> on =
        machine -> new MadeUpRun().machine(machine).time(LOW, "fast", "long", 2, 10, 5);
    List<Panel.View> views = trends(on.apply("A"), on.apply("B"), on.apply("A")).times().views();
    assertThat(views).hasSize(1);
    assertThat(lines(views.get(0))).containsExactly("fast: 1=20 3=20", "fast, machine 2: 2=20");
  }
}

package org.lasort.internal.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.RankingMean;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.Table.Column;
import org.lasort.internal.report.page.Value;
import org.lasort.internal.report.results.RankingGoal;

/** The first k places, with several questions at once: what that costs in questions and rounds. */
record RankingSection(Analysis analysis, Palette palette) {
  private static final String QUESTIONS = "questions for a list";
  private static final String SPREAD = "one standard deviation over the lists";
  private static final String INPUT = "ranked input";

  Section build() {
    List<RankingMean> means = RankingMean.all(analysis);
    return new Section(
        "ranking",
        "Ranking",
        "For a judge that is slow or paid. A round is a batch of questions that are asked at once, and the width is the most that it may hold.",
        List.of(
            new Panel(
                "Questions against rounds",
                "Each point is a width. Down and to the left is better.",
                List.of(INPUT, "top"),
                Analysis.groups(means, mean -> List.of(mean.cell(), mean.goal().top()))
                    .values()
                    .stream()
                    .map(this::overRounds)
                    .toList()),
            new Panel(
                "Questions against k",
                "What each further place costs.",
                List.of(INPUT, "width"),
                Analysis.groups(means, mean -> List.of(mean.cell(), mean.goal().width()))
                    .values()
                    .stream()
                    .map(this::overPlaces)
                    .toList()),
            table(means)));
  }

  private Panel.View overRounds(List<RankingMean> means) {
    RankingMean any = means.get(0);
    String top = RankingGoal.text(any.goal().top());
    Chart chart =
        new Chart(
            "Rounds: " + Wording.input(any.cell()) + ", top " + top,
            Chart.Form.PATHS,
            Axis.logarithmic("rounds"),
            Axis.linear(QUESTIONS),
            SPREAD,
            series(means, mean -> Math.max(1, mean.rounds().mean())));
    return new Panel.View(List.of(Wording.input(any.cell()), top), any.places() > 1, chart);
  }

  private Panel.View overPlaces(List<RankingMean> means) {
    RankingMean any = means.get(0);
    String width = RankingGoal.text(any.goal().width());
    boolean several = means.stream().anyMatch(mean -> mean.places() != any.places());
    Chart chart =
        new Chart(
            "Places: " + Wording.input(any.cell()) + ", width " + width,
            several ? Chart.Form.LINES : Chart.Form.BARS,
            Axis.logarithmic("places (k)"),
            Axis.linear(QUESTIONS),
            SPREAD,
            series(
                Analysis.groups(means, mean -> List.of(mean.algorithm(), mean.places()))
                    .values()
                    .stream()
                    .map(same -> same.get(0))
                    .toList(),
                RankingMean::places));
    return new Panel.View(List.of(Wording.input(any.cell()), width), false, chart);
  }

  private List<Series> series(List<RankingMean> means, ToDoubleFunction<RankingMean> x) {
    List<Series> series = new ArrayList<>();
    Analysis.groups(means, RankingMean::algorithm)
        .forEach(
            (id, own) ->
                series.add(
                    new Series(
                        id,
                        palette.of(id),
                        true,
                        own.stream()
                            .map(
                                mean ->
                                    new Point(
                                        x.applyAsDouble(mean),
                                        mean.questions().mean(),
                                        mean.questions().deviation(),
                                        mean.goal().toString(),
                                        false))
                            .toList())));
    return series;
  }

  private static Table table(List<RankingMean> means) {
    return new Table(
        "Every ranking",
        "Means for a list, with " + SPREAD + ".",
        Wording.columns(
            Column.number("Top"),
            Column.number("Width"),
            Column.text("Algorithm"),
            Column.number("Questions"),
            Column.number("Rounds")),
        means.stream()
            .map(
                mean ->
                    Wording.row(
                        mean.cell(),
                        "",
                        limit(mean.goal().top()),
                        limit(mean.goal().width()),
                        Value.name(mean.algorithm()),
                        Wording.mean(mean.questions()),
                        Wording.mean(mean.rounds())))
            .toList());
  }

  private static Value limit(int limit) {
    return limit == RankingGoal.ALL ? Value.of(RankingGoal.text(limit)) : Value.whole(limit);
  }
}

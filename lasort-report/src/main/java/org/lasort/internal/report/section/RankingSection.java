package org.lasort.internal.report.section;

import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.Labels;
import org.lasort.internal.report.analysis.RankingMean;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Chart.Form;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Panel.View;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.TableCell;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.stats.Sample;

/** Shows how many questions and rounds it takes to find the top k items of a list. */
record RankingSection(Analysis analysis, AlgorithmSeries algorithms) {
  private static final Axis QUESTIONS = Axis.linear("questions for a list");
  private static final String SPREAD = "one standard deviation over the lists";
  private static final String INPUT_CONTROL = "ranked input";

  Section build() {
    List<RankingMean> means = RankingMean.exact(analysis);
    return new Section(
        "ranking",
        "Ranking",
        "For a judge that is slow or paid. A round is a batch of questions that are asked at once, and the width is the most that it may hold.",
        new Panel(
            "Questions against rounds",
            "Each point is a width. Down and to the left is better.",
            List.of(INPUT_CONTROL, "top"),
            groupBy(means, mean -> List.of(mean.cell(), mean.goal().top())).values().stream()
                .map(this::roundsView)
                .toList()),
        new Panel(
            "Questions against k",
            "What each further place costs.",
            List.of(INPUT_CONTROL, "width"),
            groupBy(means, mean -> List.of(mean.cell(), mean.goal().width())).values().stream()
                .map(this::placesView)
                .toList()),
        Table.of("Every ranking", "Means for a list, with " + SPREAD + ".", means)
            .input(RankingMean::cell)
            .number("Top", mean -> limit(mean.goal().top()))
            .number("Width", mean -> limit(mean.goal().width()))
            .name("Algorithm", RankingMean::algorithm)
            .number("Questions", mean -> TableCell.mean(mean.questions()))
            .number("Rounds", mean -> TableCell.mean(mean.rounds()))
            .build());
  }

  private View roundsView(List<RankingMean> means) {
    RankingMean first = means.get(0);
    String input = Labels.input(first.cell());
    String top = RankingGoal.text(first.goal().top());
    List<Series> series = series(means, mean -> Math.max(1, mean.rounds().mean()));
    Chart chart =
        new Chart(
            "Rounds: " + input + ", top " + top,
            Form.PATHS,
            Axis.logarithmic("rounds"),
            QUESTIONS,
            SPREAD,
            series);
    return new View(List.of(input, top), first.places() > 1, chart);
  }

  private View placesView(List<RankingMean> means) {
    RankingMean first = means.get(0);
    String input = Labels.input(first.cell());
    String width = RankingGoal.text(first.goal().width());
    // Every k from n up asks for the same places, so only the first of them gets a point.
    List<RankingMean> distinct =
        groupBy(means, mean -> List.of(mean.algorithm(), mean.places())).values().stream()
            .map(same -> same.get(0))
            .toList();
    Chart chart =
        new Chart(
            "Places: " + input + ", width " + width,
            means.stream().allMatch(mean -> mean.places() == first.places())
                ? Form.BARS
                : Form.LINES,
            Axis.logarithmic("places (k)"),
            QUESTIONS,
            SPREAD,
            series(distinct, RankingMean::places));
    return new View(List.of(input, width), false, chart);
  }

  private List<Series> series(List<RankingMean> means, ToDoubleFunction<RankingMean> x) {
    Map<String, List<Point>> points = new LinkedHashMap<>();
    for (RankingMean mean : means) {
      Sample questions = mean.questions();
      points
          .computeIfAbsent(mean.algorithm(), id -> new ArrayList<>())
          .add(
              new Point(
                  x.applyAsDouble(mean),
                  questions.mean(),
                  questions.deviation(),
                  mean.goal().toString(),
                  false));
    }
    return points.entrySet().stream()
        .map(entry -> algorithms.of(entry.getKey(), entry.getValue()))
        .toList();
  }

  static TableCell limit(int limit) {
    return limit == RankingGoal.ALL
        ? TableCell.text(RankingGoal.text(limit))
        : TableCell.whole(limit);
  }
}

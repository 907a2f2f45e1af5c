package org.lasort.internal.report.section;

import static org.lasort.internal.report.support.Grouping.groupBy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.Labels;
import org.lasort.internal.report.analysis.RankingContest;
import org.lasort.internal.report.analysis.RankingMean;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Palette;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.chart.Style;
import org.lasort.internal.report.page.Card;
import org.lasort.internal.report.page.Panel;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.TableCell;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.stats.Sample;
import org.lasort.internal.report.text.Numbers;

/** Shows how good an order each ranker gets for its questions, from a judge that errs. */
public final class NoisyRankingSection {
  private static final List<String> CONTROLS = List.of("judged input", "judge", "goal");

  private final List<RankingContest> contests;
  private final Optional<RankingContest> main;
  private final List<RankingMean> means;

  /** Colours go by the place in this list, since the baselines' own muted ones look too alike. */
  private final List<String> rankers;

  NoisyRankingSection(Analysis analysis) {
    contests = RankingContest.all(analysis);
    main = RankingContest.main(contests);
    means = contests.stream().flatMap(contest -> contest.means().stream()).toList();
    rankers = means.stream().map(RankingMean::algorithm).distinct().toList();
  }

  Section build() {
    Table.Builder<RankingMean> table =
        Table.of("Every ranking with a judge that errs", "Means for a list.", means)
            .input(RankingMean::cell)
            .text("Judge", mean -> String.valueOf(mean.goal().judge()))
            .number("Top", mean -> RankingSection.limit(mean.goal().top()))
            .number("Width", mean -> RankingSection.limit(mean.goal().width()));
    return new Section(
        "noisy-ranking",
        "A judge that errs",
        "How near each ranker comes to the true order, for the questions that it asks. A ranker that takes a budget has a point for each effort.",
        new Card(Card.Kind.VERDICT, "", "", main.map(RankingContest::finding).stream().toList()),
        new Panel(
            "Top k found against questions",
            "Up and to the left is better.",
            CONTROLS,
            contests.stream()
                .filter(RankingContest::isTopK)
                .map(each -> view(each, "Top found", "true top k found (%)", RankingMean::topFound))
                .toList()),
        new Panel(
            "Pairs in the wrong order against questions",
            "Over the whole list, also where only a top k is wanted. Down and to the left is better.",
            CONTROLS,
            contests.stream()
                .map(each -> view(each, "Wrong pairs", "wrong pairs (%)", RankingMean::wrongPairs))
                .toList()),
        withFigures(table));
  }

  /** Ends a table with the ranker and its figures. The terminal shows the same columns. */
  public static Table withFigures(Table.Builder<RankingMean> table) {
    return table
        .name("Ranker", RankingMean::algorithm)
        .number("Effort", mean -> effort(mean.goal()))
        .number("Questions", mean -> TableCell.whole(mean.questions().mean()))
        .number("Rounds", mean -> TableCell.whole(mean.rounds().mean()))
        .number(
            "Top found",
            mean -> mean.places() < mean.cell().n() ? percent(mean.topFound()) : TableCell.UNKNOWN)
        .number("Wrong pairs", mean -> percent(mean.wrongPairs()))
        .build();
  }

  private static TableCell effort(RankingGoal goal) {
    return goal.hasBudget()
        ? TableCell.of(goal.effort(), Numbers.plain(goal.effort()))
        : TableCell.UNKNOWN;
  }

  private static TableCell percent(Sample share) {
    return TableCell.of(share.mean(), Numbers.fixed(100 * share.mean()) + "%");
  }

  private Panel.View view(
      RankingContest contest, String title, String yLabel, Function<RankingMean, Sample> share) {
    List<Series> series =
        groupBy(contest.means(), RankingMean::algorithm).entrySet().stream()
            .map(
                ranker ->
                    new Series(
                        ranker.getKey(),
                        style(ranker.getKey()),
                        true,
                        ranker.getValue().stream().map(mean -> point(mean, share)).toList()))
            .toList();
    Chart chart =
        new Chart(
            title + ": " + contest.title(),
            Chart.Form.PATHS,
            Axis.linear("questions for a list"),
            Axis.linear(yLabel),
            "one standard deviation over the lists",
            series);
    RankingGoal exact = new RankingGoal(contest.goal().top(), contest.goal().width());
    return new Panel.View(
        List.of(Labels.input(contest.cell()), contest.judge().toString(), exact.toString()),
        main.equals(Optional.of(contest)),
        chart);
  }

  private Style style(String ranker) {
    return ranker.equals("prediction")
        ? Palette.PREDICTION
        : Palette.byIndex(rankers.indexOf(ranker));
  }

  private static Point point(RankingMean mean, Function<RankingMean, Sample> share) {
    Sample sample = share.apply(mean);
    String note = mean.goal().hasBudget() ? "effort " + Numbers.plain(mean.goal().effort()) : "";
    return new Point(
        mean.questions().mean(), 100 * sample.mean(), 100 * sample.deviation(), note, false);
  }
}

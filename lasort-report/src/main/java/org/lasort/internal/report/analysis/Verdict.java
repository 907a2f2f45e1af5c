package org.lasort.internal.report.analysis;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static org.lasort.internal.report.analysis.RunCatalog.JDK_SORTERS;
import static org.lasort.internal.report.results.Timing.JDK_TIMSORT;
import static org.lasort.internal.report.results.Timing.JDK_UNAIDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Group;
import org.lasort.internal.report.results.WorkloadInfo;
import org.lasort.internal.report.stats.TimeRatio;
import org.lasort.internal.report.text.Numbers;

/**
 * Whether a prediction helps on a user's own table, in plain sentences.
 *
 * @param title the table and its size
 * @param sentences how good the prediction is, which sorter to use and what that saves
 */
public record Verdict(String title, List<String> sentences) {
  /** Of a table with more predictions than this, only the best get a verdict. */
  private static final int MAX_PREDICTIONS = 3;

  /**
   * If the control's sorter was not among the counted ones, the verdict mentions it when it needs
   * less than this fraction of the winner's comparisons.
   */
  private static final double CLEARLY_FEWER = 0.9;

  /**
   * Orders predictions by the control experiment, which uses the same sorter for all of them. Those
   * without a control come last, ordered by their best count.
   */
  private static final Comparator<CellCounts> BEST_FIRST =
      comparingDouble((CellCounts counts) -> counts.control().perItem())
          .thenComparingDouble(CellCounts::bestScore);

  /** Returns the verdicts on each of the user's tables, with its best prediction first. */
  public static List<Verdict> all(Analysis analysis) {
    return analysis.catalog().workloads().stream()
        .filter(WorkloadInfo::ownData)
        .flatMap(table -> forTable(analysis, table).stream())
        .toList();
  }

  private static List<Verdict> forTable(Analysis analysis, WorkloadInfo table) {
    List<CellCounts> bestFirst = analysis.cells(table.id()).stream().sorted(BEST_FIRST).toList();
    // Each level of a table is one prediction, which may have been counted, timed or both.
    List<Cell> predictions =
        Stream.<Scoreboard>concat(bestFirst.stream(), analysis.benchmarkGroups().stream())
            .map(Scoreboard::cell)
            .filter(cell -> cell.workload().equals(table.id()))
            .distinct()
            .limit(MAX_PREDICTIONS)
            .toList();
    List<Verdict> verdicts = new ArrayList<>();
    for (Cell cell : predictions) {
      String title = table.id() + ", " + size(bestFirst, cell);
      if (predictions.size() > 1) {
        title += ", " + table.levelMeaning() + ": " + Numbers.plain(cell.level());
        if (verdicts.isEmpty() && isFirstClearlyBest(bestFirst)) {
          title += " (the best of " + bestFirst.size() + " predictions)";
        }
      }
      verdicts.add(new Verdict(title, sentences(analysis, cell)));
    }
    List<String> oneOrAll = MultiPredictorAdvice.sentences(bestFirst, table);
    if (!oneOrAll.isEmpty()) {
      verdicts.add(new Verdict(table.id() + ", one prediction or all", oneOrAll));
    }
    if (table.judge() != null) {
      verdicts.add(
          new Verdict(table.id() + ", the judge", new JudgeProfile(table.judge()).sentences()));
    }
    return verdicts;
  }

  private static String size(List<CellCounts> counted, Cell cell) {
    if (counted.isEmpty() || counted.get(0).groups().contains(Group.NONE)) {
      return Numbers.counted(cell.n(), "item");
    }
    IntSummaryStatistics sizes =
        counted.get(0).groups().stream().mapToInt(Group::size).summaryStatistics();
    return "%s of %s items"
        .formatted(
            Numbers.counted(sizes.getCount(), "group"),
            Numbers.range(sizes.getMin(), sizes.getMax(), Numbers::whole));
  }

  private static boolean isFirstClearlyBest(List<CellCounts> bestFirst) {
    return bestFirst.size() > 1
        && bestFirst.stream().allMatch(counts -> counts.control().total().known())
        && new PredictionGrade(bestFirst.get(0)).isUseful()
        && bestFirst.get(0).control().perItem() < bestFirst.get(1).control().perItem();
  }

  private static List<String> sentences(Analysis analysis, Cell cell) {
    List<String> sentences = new ArrayList<>();
    Optional<CellCounts> counts =
        analysis.cells(cell.workload()).stream()
            .filter(level -> level.cell().equals(cell))
            .findFirst();
    Optional<PredictionGrade> grade = counts.map(PredictionGrade::new);
    grade.map(PredictionGrade::describe).ifPresent(sentences::add);
    sentences.add(
        counts
            .map(Verdict::comparisonAdvice)
            .orElse("Comparisons were not counted; \"lasort count\" does that."));

    List<CostModel> models =
        analysis.costModels().stream().filter(model -> model.cell().equals(cell)).toList();
    boolean fewTies = grade.filter(PredictionGrade::hasFewTies).isPresent();
    for (CostModel model : models) {
      String onMachine = models.size() > 1 ? " on " + model.machine() : "";
      BenchmarkGroup group = Analysis.withCheapestComparator(model.groups()).get(0);
      TimeLeader.of(List.of(group))
          .ifPresent(leader -> sentences.add(timeAdvice(leader, onMachine, fewTies)));
      if (!group.unsettled().isEmpty()) {
        sentences.add(
            "Left out, since their times never settled: "
                + String.join(", ", group.unsettled())
                + ".");
      }
      counts
          .flatMap(Scoreboard::best)
          .flatMap(countWinner -> overtaking(model, countWinner, group))
          .ifPresent(sentences::add);
    }
    if (models.isEmpty()) {
      sentences.add("Time was not measured; \"lasort time\" does that.");
    }
    return sentences;
  }

  private static String comparisonAdvice(CellCounts counts) {
    if (counts.contenders().isEmpty()) {
      return "No sorter for a single prediction was counted without a failure.";
    }
    String best = counts.best().orElseThrow();
    String perItem = Numbers.fixed(counts.score(best)) + " per item";
    if (!counts.hasRivals()) {
      return "%s needs %s; it had no rival.".formatted(best, perItem);
    }
    String savings = againstJdk(counts, best, jdk -> saving(counts, jdk));
    String advice = "For the fewest comparisons use %s: %s%s.".formatted(best, perItem, savings);
    if (counts.score(best) < counts.score(JDK_UNAIDED)) {
      advice += new PredictionGrade(counts).tiesWarning().map(warning -> " " + warning).orElse("");
    }
    ControlExperiment control = counts.control();
    if (!counts.ran(control.sorter()) && control.perItem() < CLEARLY_FEWER * counts.score(best)) {
      advice +=
          " That is among the sorters that were counted; " + control.sorter() + " needs fewer.";
    }
    return advice;
  }

  private static String timeAdvice(TimeLeader leader, String onMachine, boolean fewTies) {
    BenchmarkGroup group = leader.firstGroup();
    String best = leader.algorithm();
    String where = "with the " + group.comparator() + " comparator" + onMachine;
    String time =
        Numbers.duration(group.score(best))
            + " a sort"
            + againstJdk(group, best, jdk -> timeRatio(leader.ratioTo(jdk), jdk));
    String advice;
    if (!group.hasRivals()) {
      advice = "%s takes %s %s; it had no rival.".formatted(best, time, where);
    } else if (leader.isTied()) {
      advice =
          "For the least time %s use %s. %s takes %s."
              .formatted(where, leader.winnerLabel(), best, time);
    } else {
      advice = "For the least time %s use %s: %s.".formatted(where, best, time);
    }
    if (!fewTies && leader.ratioTo(JDK_UNAIDED).ratio() < 1) {
      advice += " Ties, if the table has many, may make that saving in time.";
    }
    if (!leader.hasIntervals()) {
      advice += " These times have no interval over forks.";
    }
    if (leader.isNoisy()) {
      advice += " These timings are noisy; repeat them before you rely on a small gap.";
    }
    return advice;
  }

  /**
   * Continues a sentence with a phrase for each of the JDK's sorts that was a rival of the best.
   */
  private static String againstJdk(Scoreboard board, String best, UnaryOperator<String> phrase) {
    String phrases =
        JDK_SORTERS.stream()
            .filter(jdk -> !jdk.equals(best) && board.contenders().contains(jdk))
            .map(phrase)
            .collect(joining(" and "));
    return phrases.isEmpty() ? "" : ", " + phrases;
  }

  private static String saving(CellCounts counts, String jdk) {
    double saving = 1 - counts.bestScore() / counts.score(jdk);
    String relation = saving > 0 ? Numbers.percent(saving) + " fewer than" : "the same as";
    return "%s %s (%s, %s)"
        .formatted(relation, describeJdk(jdk), jdk, Numbers.fixed(counts.score(jdk)));
  }

  private static String timeRatio(TimeRatio ratio, String jdk) {
    String interval = ratio.hasInterval() ? "; 95% interval " + Numbers.interval(ratio) : "";
    return "%s the time of %s (%s%s)"
        .formatted(Numbers.ratio(ratio.ratio()), describeJdk(jdk), jdk, interval);
  }

  private static String describeJdk(String jdk) {
    return jdk.equals(JDK_TIMSORT) ? "ordering by prediction first" : "the JDK's sort";
  }

  /** Names the comparator cost above which the winner in comparisons also takes the least time. */
  private static Optional<String> overtaking(
      CostModel model, String countWinner, BenchmarkGroup group) {
    String timeWinner = group.best().orElse(countWinner);
    Optional<Double> costNs = model.overtakingCostNs(countWinner, timeWinner);
    // A crossing below this group's own comparator cost would contradict its timings.
    if (costNs.isEmpty() || costNs.get() < group.comparatorNs()) {
      return Optional.empty();
    }
    String caveats = String.join(", ", model.breakEvenCaveats(countWinner, timeWinner));
    return Optional.of(
        "%s overtakes %s once a comparison costs more than about %s%s."
            .formatted(
                countWinner,
                timeWinner,
                Numbers.duration(costNs.get()),
                caveats.isEmpty() ? "" : " (" + caveats + ")"));
  }
}

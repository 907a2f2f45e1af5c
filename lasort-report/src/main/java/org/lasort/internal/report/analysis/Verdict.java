package org.lasort.internal.report.analysis;

import static org.lasort.internal.report.analysis.RunCatalog.JDK_TIMSORT;
import static org.lasort.internal.report.analysis.RunCatalog.JDK_UNAIDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lasort.internal.report.results.Cell;
import org.lasort.internal.report.results.Group;
import org.lasort.internal.report.results.JudgeInfo;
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
  /** A table with more predictions than this gets verdicts on its best ones. */
  private static final int MOST_PER_TABLE = 3;

  /**
   * Below this share of the winner's comparisons, a sorter that was not counted is worth a word.
   */
  private static final double CLEARLY_FEWER = 0.9;

  /** By the control, since levels may have been counted with different sorters. NaN comes last. */
  private static final Comparator<CellCounts> BEST_FIRST =
      Comparator.<CellCounts>comparingDouble(counts -> counts.trial().perItem())
          .thenComparingDouble(Verdict::leastCount);

  /** The verdicts on each of the user's tables, its best prediction first. */
  public static List<Verdict> all(Analysis analysis) {
    return analysis.catalog().workloads().stream()
        .filter(WorkloadInfo::ownData)
        .flatMap(table -> on(analysis, table).stream())
        .toList();
  }

  private static List<Verdict> on(Analysis analysis, WorkloadInfo table) {
    List<CellCounts> bestFirst = analysis.cells(table.id()).stream().sorted(BEST_FIRST).toList();
    List<Cell> cells =
        Stream.<Contest>concat(bestFirst.stream(), analysis.races().stream())
            .map(Contest::cell)
            .filter(cell -> cell.workload().equals(table.id()))
            .distinct()
            .toList();
    List<Verdict> verdicts = new ArrayList<>();
    for (Cell cell : cells.subList(0, Math.min(MOST_PER_TABLE, cells.size()))) {
      String title = table.id() + ", " + size(bestFirst, cell);
      if (cells.size() > 1) {
        title += ", " + table.levelMeaning() + ": " + Numbers.plain(cell.level());
        if (verdicts.isEmpty() && firstStandsOut(bestFirst)) {
          title += " (the best of " + bestFirst.size() + " predictions)";
        }
      }
      verdicts.add(new Verdict(title, sentences(analysis, cell)));
    }
    String name = table.id() + ", ";
    OneOrAll.sentences(bestFirst, table)
        .ifPresent(
            sentences -> verdicts.add(new Verdict(name + "one prediction or all", sentences)));
    JudgeInfo judge = table.judge();
    if (judge != null) {
      verdicts.add(new Verdict(name + "the judge", new JudgeProfile(judge).sentences()));
    }
    return verdicts;
  }

  private static String size(List<CellCounts> counted, Cell cell) {
    if (counted.isEmpty() || !counted.get(0).isGrouped()) {
      return Numbers.counted(cell.n(), "item");
    }
    IntSummaryStatistics sizes =
        counted.get(0).groups().stream().mapToInt(Group::size).summaryStatistics();
    return "%s of %s items"
        .formatted(
            Numbers.counted(sizes.getCount(), "group"),
            Numbers.range(Numbers.whole(sizes.getMin()), Numbers.whole(sizes.getMax())));
  }

  private static boolean firstStandsOut(List<CellCounts> bestFirst) {
    return bestFirst.size() > 1
        && bestFirst.stream().allMatch(counts -> counts.trial().total().known())
        && new Grade(bestFirst.get(0)).useful()
        && bestFirst.get(0).trial().perItem() < bestFirst.get(1).trial().perItem();
  }

  private static double leastCount(CellCounts counts) {
    return counts.best().map(counts::score).orElse(Double.NaN);
  }

  private static List<String> sentences(Analysis analysis, Cell cell) {
    List<String> sentences = new ArrayList<>();
    Optional<CellCounts> counts =
        analysis.cells(cell.workload()).stream().filter(c -> c.cell().equals(cell)).findFirst();
    counts.map(Grade::new).map(Grade::words).ifPresent(sentences::add);
    Optional<String> fewest = counts.flatMap(Contest::best);
    sentences.add(
        fewest
            .map(best -> comparisons(counts.orElseThrow(), best))
            .orElse(
                counts.isPresent()
                    ? "No sorter for a single prediction was counted without a failure."
                    : "Comparisons were not counted; \"lasort count\" does that."));
    List<CostModel> models =
        analysis.costModels().stream().filter(model -> model.cell().equals(cell)).toList();
    boolean withoutTies = counts.map(Grade::new).filter(Grade::withoutTies).isPresent();
    for (CostModel model : models) {
      String place = models.size() > 1 ? " on " + model.machine() : "";
      Race race = Analysis.withCheapestComparator(model.races()).get(0);
      race.best().ifPresent(best -> sentences.add(time(race, best, place, withoutTies)));
      if (!race.unsettled().isEmpty()) {
        sentences.add(
            "Left out, since their times never settled: %s."
                .formatted(String.join(", ", race.unsettled())));
      }
      fewest.flatMap(best -> turn(model, best, race)).ifPresent(sentences::add);
    }
    if (models.isEmpty()) {
      sentences.add("Time was not measured; \"lasort time\" does that.");
    }
    return sentences;
  }

  private static String comparisons(CellCounts counts, String best) {
    String figure = Numbers.fixed(counts.score(best)) + " per item";
    if (counts.contenders().size() == 1) {
      return "%s needs %s; it had no rival.".formatted(best, figure);
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "For the fewest comparisons use %s: %s%s.".formatted(best, figure, savings(counts, best)));
    if (counts.score(best) < counts.score(JDK_UNAIDED)) {
      new Grade(counts).credit().ifPresent(sentences::add);
    }
    double control = counts.trial().perItem();
    if (!counts.tallies().containsKey(counts.trial().sorter())
        && control < CLEARLY_FEWER * counts.score(best)) {
      sentences.add(
          "That is among the sorters that were counted; %s needs fewer."
              .formatted(counts.trial().sorter()));
    }
    return String.join(" ", sentences);
  }

  private static String time(Race race, String best, String place, boolean withoutTies) {
    String where = "with the " + race.comparator() + " comparator" + place;
    String figure = Numbers.duration(race.score(best)) + " a sort";
    TimeLead lead = new TimeLead(new Leader<>(best, List.of(race)));
    String ratios =
        RunCatalog.JDK_PEERS.stream()
            .filter(peer -> !peer.equals(best) && race.contenders().contains(peer))
            .map(peer -> overPeer(lead.over(peer), peer))
            .collect(Collectors.joining(" and"));
    figure += ratios.isEmpty() ? "" : "," + ratios;
    String advice;
    if (lead.leader().unopposed()) {
      advice = "%s takes %s %s; it had no rival.".formatted(best, figure, where);
    } else if (lead.level().isEmpty()) {
      advice = "For the least time %s use %s: %s.".formatted(where, best, figure);
    } else {
      advice =
          "In time %s these are level: %s. %s takes %s."
              .formatted(where, String.join(", ", lead.level()), best, figure);
    }
    if (!withoutTies && lead.over(JDK_UNAIDED).ratio() < 1) {
      advice += " Ties, if the table has many, may make that saving in time.";
    }
    if (!lead.hasIntervals()) {
      advice += " These times have no interval over forks.";
    }
    return lead.noisy()
        ? advice + " These timings are noisy; repeat them before you rely on a small gap."
        : advice;
  }

  private static String overPeer(TimeRatio ratio, String peer) {
    return " %s the time of %s (%s%s)"
        .formatted(
            Numbers.times(ratio.ratio()),
            name(peer),
            peer,
            ratio.hasInterval() ? "; 95% interval " + Numbers.interval(ratio) : "");
  }

  private static String name(String peer) {
    return peer.equals(JDK_TIMSORT) ? "ordering by prediction first" : "the JDK's sort";
  }

  private static String savings(Contest contest, String best) {
    List<String> parts = new ArrayList<>();
    for (String peer : RunCatalog.JDK_PEERS) {
      double theirs = contest.score(peer);
      if (!peer.equals(best) && contest.contenders().contains(peer)) {
        double saved = 1 - contest.score(best) / theirs;
        String gain = saved > 0 ? Numbers.percent(saved) + " fewer than" : "the same as";

        parts.add("%s %s (%s, %s)".formatted(gain, name(peer), peer, Numbers.fixed(theirs)));
      }
    }
    return parts.isEmpty() ? "" : ", " + String.join(" and ", parts);
  }

  /** The comparator cost at which the choice turns from the fastest sorter to the most frugal. */
  private static Optional<String> turn(CostModel model, String fewest, Race race) {
    String fastest = race.best().orElse(fewest);
    String doubts = String.join(", ", model.doubts(fewest, fastest));
    return model
        .overtakes(fewest, fastest)
        // A line that misses this race's own timings may cross below its comparator's cost.
        .filter(cost -> !(cost < race.comparatorNs()))
        .map(
            cost ->
                "%s overtakes %s once a comparison costs more than about %s%s."
                    .formatted(
                        fewest,
                        fastest,
                        Numbers.duration(cost),
                        doubts.isEmpty() ? "" : " (" + doubts + ")"));
  }
}

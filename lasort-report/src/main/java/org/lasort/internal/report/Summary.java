package org.lasort.internal.report;

import static org.lasort.internal.report.analysis.RunCatalog.JDK_TIMSORT;
import static org.lasort.internal.report.analysis.RunCatalog.JDK_UNAIDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Finding;
import org.lasort.internal.report.analysis.Leader;
import org.lasort.internal.report.analysis.Race;
import org.lasort.internal.report.analysis.RankingMean;
import org.lasort.internal.report.analysis.Reliability;
import org.lasort.internal.report.analysis.TimeLead;
import org.lasort.internal.report.analysis.Verdict;
import org.lasort.internal.report.results.RankingGoal;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.text.Numbers;
import org.lasort.internal.report.text.Terminal;

/** What ends a run in the terminal: the winners, and the verdict on a user's own table. */
public final class Summary {
  private Summary() {}

  /** Lines of up to about 100 columns; none if nothing was measured. */
  public static List<String> lines(Results results) {
    Analysis analysis = new Analysis(results);
    List<Finding> findings = Finding.all(analysis);
    List<String> lines = new ArrayList<>();
    add(lines, comparisons(findings));
    add(lines, rankings(RankingMean.all(analysis)));
    for (String machine : analysis.machines()) {
      add(lines, times(findings, machine, analysis.machines().size() > 1));
    }
    add(
        lines,
        new Reliability(analysis.races())
            .sentences().stream()
                .flatMap(sentence -> Terminal.paragraph("", sentence).stream())
                .toList());
    for (Verdict verdict : Verdict.all(analysis)) {
      List<String> block = new ArrayList<>(Terminal.paragraph("", "Verdict on " + verdict.title()));
      verdict.sentences().forEach(sentence -> block.addAll(Terminal.paragraph("  ", sentence)));
      add(lines, block);
    }
    return lines;
  }

  private static void add(List<String> lines, List<String> block) {
    if (!lines.isEmpty() && !block.isEmpty()) {
      lines.add("");
    }
    lines.addAll(block);
  }

  private static List<String> comparisons(List<Finding> findings) {
    List<List<String>> rows =
        findings.stream()
            .filter(finding -> finding.fewest().isPresent())
            .map(Summary::comparisons)
            .distinct()
            .toList();
    return titled(
        "Fewest clean comparisons (geometric means over the levels; a ratio below 1 is a saving)",
        "lrlrrrrl",
        List.of(
            "workload",
            "n",
            "winner",
            "best at",
            "per item",
            "/" + JDK_UNAIDED,
            "/" + JDK_TIMSORT,
            ""),
        rows);
  }

  private static List<String> comparisons(Finding finding) {
    Leader<CellCounts> best = finding.fewest().orElseThrow();
    return List.of(
        finding.workload().id(),
        finding.sweep().orElseThrow().size(),
        best.algorithm(),
        best.wins() + " of " + best.contests().size(),
        Numbers.fixed(best.scores().mean()),
        Numbers.times(best.against(JDK_UNAIDED).mean()),
        Numbers.times(best.against(JDK_TIMSORT).mean()),
        String.join(", ", finding.doubtsOfFewest()));
  }

  private static List<String> rankings(List<RankingMean> means) {
    List<String> algorithms = means.stream().map(RankingMean::algorithm).distinct().toList();
    List<List<String>> rows = new ArrayList<>();
    for (List<RankingMean> same :
        Analysis.groups(means, mean -> List.of(mean.cell(), mean.goal())).values()) {
      RankingMean any = same.get(0);
      List<String> row =
          new ArrayList<>(
              List.of(
                  any.cell().workload() + " " + Numbers.plain(any.cell().level()),
                  Numbers.whole(any.cell().n()),
                  RankingGoal.text(any.goal().top()),
                  RankingGoal.text(any.goal().width())));
      for (String id : algorithms) {
        row.add(
            same.stream()
                .filter(mean -> mean.algorithm().equals(id))
                .map(
                    mean ->
                        Numbers.brief(mean.questions().mean())
                            + "/"
                            + Numbers.brief(mean.rounds().mean()))
                .findFirst()
                .orElse(Numbers.UNKNOWN));
      }
      rows.add(row);
    }
    return titled(
        "Questions/rounds to rank a list (means)",
        "lrrr" + "r".repeat(algorithms.size()),
        Stream.concat(Stream.of("input", "n", "top", "width"), algorithms.stream()).toList(),
        rows);
  }

  private static List<String> times(List<Finding> findings, String machine, boolean named) {
    List<List<String>> winners = new ArrayList<>();
    List<List<String>> ratios = new ArrayList<>();
    for (Finding finding : findings) {
      finding
          .lead()
          .filter(lead -> lead.leader().contests().get(0).machine().equals(machine))
          .ifPresent(
              lead -> {
                winners.add(winner(lead));
                ratios.addAll(ratios(lead));
              });
    }
    List<String> lines =
        new ArrayList<>(
            titled(
                "Least time" + (named ? " on " + machine : ""),
                "lrllrl",
                List.of("workload", "n", "comparator", "winner", "per sort", ""),
                winners));
    add(
        lines,
        titled(
            "Time over the JDK's on those inputs, with 95% intervals (below 1 is faster)",
            "llrrl",
            List.of("workload", "sorter", "/" + JDK_UNAIDED, "/" + JDK_TIMSORT, ""),
            ratios));
    return lines;
  }

  private static List<String> winner(TimeLead lead) {
    Race race = lead.leader().contests().get(0);
    List<String> doubts = new ArrayList<>(lead.noisy() ? List.of("noisy") : List.of());
    doubts.addAll(lead.doubts());
    return List.of(
        race.cell().workload(),
        Numbers.whole(race.cell().n()),
        race.comparator(),
        lead.winner(),
        Numbers.duration(lead.leader().scores().mean()),
        String.join(", ", doubts));
  }

  private static List<List<String>> ratios(TimeLead lead) {
    List<Race> races = lead.leader().contests();
    if (races.stream().allMatch(race -> race.yardstick().isEmpty())) {
      return List.of();
    }
    return races.stream()
        .flatMap(race -> race.contenders().stream())
        .distinct()
        .sorted(Comparator.comparingDouble(id -> -lead.over(id).ratio()))
        .map(
            id ->
                List.of(
                    races.get(0).cell().workload(),
                    id,
                    Numbers.timesWithin(lead.ratio(id, JDK_UNAIDED)),
                    Numbers.timesWithin(lead.ratio(id, JDK_TIMSORT)),
                    races.stream().anyMatch(race -> race.noisy(id)) ? "noisy" : ""))
        .toList();
  }

  private static List<String> titled(
      String title, String alignment, List<String> header, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    List<List<String>> table = new ArrayList<>(List.of(header));
    table.addAll(rows);
    List<String> lines = new ArrayList<>(Terminal.paragraph("", title));
    lines.addAll(Terminal.table(alignment, table));
    return lines;
  }
}

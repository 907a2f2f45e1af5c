package org.lasort.internal.report.analysis;

import static org.lasort.internal.report.analysis.Catalog.JDK_TIMSORT;
import static org.lasort.internal.report.analysis.Catalog.JDK_UNAIDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.lasort.internal.report.text.Numbers;
import org.lasort.internal.results.AlgorithmInfo.Bound;
import org.lasort.internal.results.Cell;
import org.lasort.internal.results.WorkloadInfo;

/**
 * Whether a prediction helps on a user's own table, in plain sentences.
 *
 * @param title the table and its size
 * @param sentences how good the prediction is, which sorter to use and what that saves
 */
public record Verdict(String title, List<String> sentences) {
  /** A table with more predictions than this gets verdicts on its best ones. */
  private static final int MOST_PER_TABLE = 3;

  /** The mean of log2 |u - v| for u and v uniform in [0, 1]: a random prediction's error. */
  private static final double RANDOM_LOG_SHARE = -1.5 / Math.log(2);

  /** The verdicts on each of the user's tables, its best prediction first. */
  public static List<Verdict> all(Analysis analysis) {
    return analysis.catalog().workloads().stream()
        .filter(WorkloadInfo::ownData)
        .flatMap(table -> on(analysis, table).stream())
        .toList();
  }

  private static List<Verdict> on(Analysis analysis, WorkloadInfo table) {
    Stream<CellCounts> bestFirst =
        analysis.cells(table.id()).stream().sorted(Comparator.comparingDouble(Verdict::leastCount));
    List<Cell> cells =
        Stream.<Contest>concat(bestFirst, analysis.races().stream())
            .map(Contest::cell)
            .filter(cell -> cell.workload().equals(table.id()))
            .distinct()
            .toList();
    List<Verdict> verdicts = new ArrayList<>();
    for (Cell cell : cells.subList(0, Math.min(MOST_PER_TABLE, cells.size()))) {
      String title = table.id() + ", " + Numbers.counted(cell.n(), "item");
      if (cells.size() > 1) {
        title += ", " + table.levelMeaning() + ": " + Numbers.plain(cell.level());
        if (verdicts.isEmpty() && analysis.cells(table.id()).size() > 1) {
          title += " (the best of " + cells.size() + " predictions)";
        }
      }
      verdicts.add(new Verdict(title, sentences(analysis, cell)));
    }
    return verdicts;
  }

  private static double leastCount(CellCounts counts) {
    return counts.best().map(counts::score).orElse(Double.NaN);
  }

  private static List<String> sentences(Analysis analysis, Cell cell) {
    List<String> sentences = new ArrayList<>();
    Optional<CellCounts> counts =
        analysis.cells(cell.workload()).stream().filter(c -> c.cell().equals(cell)).findFirst();
    counts.flatMap(Verdict::quality).ifPresent(sentences::add);
    Optional<String> fewest = counts.flatMap(Contest::best);
    sentences.add(
        fewest
            .map(best -> comparisons(counts.orElseThrow(), best))
            .orElse(
                counts.isPresent()
                    ? "No sorter for a single prediction ran without a failure."
                    : "Comparisons were not counted; \"lasort count\" does that."));
    List<CostModel> models =
        analysis.costModels().stream().filter(model -> model.cell().equals(cell)).toList();
    for (CostModel model : models) {
      String place = models.size() > 1 ? " on " + model.machine() : "";
      Race race = Analysis.withCheapestComparator(model.races()).get(0);
      race.best().ifPresent(best -> sentences.add(time(race, best, place)));
      fewest.flatMap(best -> turn(model, best, race)).ifPresent(sentences::add);
    }
    if (models.isEmpty()) {
      sentences.add("Time was not measured; \"lasort time\" does that.");
    }
    return sentences;
  }

  /**
   * Grades a prediction by what it saves. Its displacement would not do: ties, newcomers or a
   * reversed order move every item far, and cost a good sorter little.
   */
  private static Optional<String> quality(CellCounts counts) {
    double unaided = counts.score(JDK_UNAIDED);
    double needed = Double.isNaN(unaided) ? counts.log2n() - 1 / Math.log(2) : unaided;
    double saved = 1 - leastCount(counts) / needed;
    if (!(needed > 0) || Double.isNaN(saved)) {
      return Optional.empty();
    }
    String grade =
        saved >= 0.5
            ? "very good"
            : saved >= 0.25 ? "good" : saved >= 0.1 ? "weak" : "of no real use";
    // Other sorters may waste a good prediction, which would then get the blame.
    String sentence =
        counts.contenders().contains("frugal")
            ? "For sorting, the prediction is " + grade + "."
            : "Count frugal too, to have the prediction graded.";
    double places = Math.pow(2, counts.errorSum(Bound.DISPLACEMENT)) - 2;
    double random = counts.cell().n() * Math.pow(2, RANDOM_LOG_SHARE);
    if (places < 1e-9) {
      sentence += " Every item is in its true place.";
    } else if (!Double.isNaN(places)) {
      boolean misleading = places > random / 2 && saved >= 0.1;
      sentence +=
          " A typical item is %s places off, against %s for a random guess%s."
              .formatted(
                  rounded(places),
                  rounded(random),
                  misleading ? "; ties, newcomers or a reversed order can make that look bad" : "");
    }
    return Optional.of(sentence);
  }

  private static String rounded(double places) {
    return places < 10 ? Numbers.significant(places, 2) : Numbers.whole(places);
  }

  private static String comparisons(CellCounts counts, String best) {
    return "For the fewest comparisons use %s: %s per item%s."
        .formatted(
            best,
            Numbers.fixed(counts.score(best)),
            savings(counts, best, "fewer", Numbers::fixed));
  }

  private static String time(Race race, String best, String place) {
    boolean noisy = race.noisy(List.of(best)) || race.noisy(Catalog.JDK_PEERS);
    return "For the least time with the %s comparator%s use %s: %s a sort%s.%s"
        .formatted(
            race.comparator(),
            place,
            best,
            Numbers.duration(race.score(best)),
            savings(race, best, "less", Numbers::duration),
            noisy ? " These timings are noisy; repeat them before you rely on a small gap." : "");
  }

  private static String savings(
      Contest contest, String best, String less, DoubleFunction<String> format) {
    List<String> parts = new ArrayList<>();
    for (String peer : Catalog.JDK_PEERS) {
      double theirs = contest.score(peer);
      if (!peer.equals(best) && contest.contenders().contains(peer)) {
        double saved = 1 - contest.score(best) / theirs;
        String gain = saved > 0 ? Numbers.percent(saved) + " " + less + " than" : "the same as";
        String name = peer.equals(JDK_TIMSORT) ? "ordering by prediction first" : "the JDK's sort";
        parts.add("%s %s (%s, %s)".formatted(gain, name, peer, format.apply(theirs)));
      }
    }
    String own = best.equals(JDK_UNAIDED) ? ". The prediction saves nothing here" : "";
    return (parts.isEmpty() ? "" : ", " + String.join(" and ", parts)) + own;
  }

  /** The comparator cost at which the choice turns from the fastest sorter to the most frugal. */
  private static Optional<String> turn(CostModel model, String fewest, Race race) {
    String fastest = race.best().orElse(fewest);
    return model
        .overtakes(fewest, fastest)
        .map(
            cost ->
                "%s overtakes %s once a comparison costs more than about %s."
                    .formatted(fewest, fastest, Numbers.duration(cost)));
  }
}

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
  /** A table with more predictions than this gets verdicts on its first, middle and last. */
  private static final int MOST_PER_TABLE = 3;

  /** The mean of log2 |u - v| for u and v uniform in [0, 1]: a random prediction's error. */
  private static final double RANDOM_LOG_SHARE = -1.5 / Math.log(2);

  /** The verdicts on each of the user's tables. */
  public static List<Verdict> all(Analysis analysis) {
    List<Verdict> verdicts = new ArrayList<>();
    for (WorkloadInfo table : analysis.catalog().workloads()) {
      if (table.ownData()) {
        List<Cell> cells =
            Stream.<Contest>concat(analysis.cells(table.id()).stream(), analysis.races().stream())
                .map(Contest::cell)
                .filter(cell -> cell.workload().equals(table.id()))
                .distinct()
                .sorted(Comparator.comparingDouble(Cell::level))
                .toList();
        for (Cell cell : thinned(cells)) {
          String level = ", " + table.levelMeaning() + ": " + Numbers.plain(cell.level());
          String title = table.id() + ", " + Numbers.counted(cell.n(), "item");
          verdicts.add(
              new Verdict(cells.size() > 1 ? title + level : title, sentences(analysis, cell)));
        }
      }
    }
    return verdicts;
  }

  private static List<Cell> thinned(List<Cell> cells) {
    int size = cells.size();
    return size <= MOST_PER_TABLE
        ? cells
        : List.of(cells.get(0), cells.get(size / 2), cells.get(size - 1));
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
            .orElse("Comparisons were not counted; `lasort count` does that."));
    List<CostModel> models =
        analysis.costModels().stream().filter(model -> model.cell().equals(cell)).toList();
    for (CostModel model : models) {
      String place = models.size() > 1 ? " on " + model.machine() : "";
      Race race = Analysis.withCheapestComparator(model.races()).get(0);
      race.best().ifPresent(best -> sentences.add(time(race, best, place)));
      fewest.flatMap(best -> turn(model, best, race)).ifPresent(sentences::add);
    }
    if (models.isEmpty()) {
      sentences.add("Time was not measured; `lasort time` does that.");
    }
    return sentences;
  }

  /** Grades the error between none and a random guess, on the theorems' logarithmic scale. */
  private static Optional<String> quality(CellCounts counts) {
    double error = counts.errorSum(Bound.DISPLACEMENT);
    if (Double.isNaN(error)) {
      return Optional.empty();
    }
    double places = Math.pow(2, error) - 2;
    if (places < 1e-9) {
      return Optional.of("The prediction is perfect: every item is in its true place.");
    }
    double random = Math.log(counts.cell().n() * Math.pow(2, RANDOM_LOG_SHARE) + 2) / Math.log(2);
    double share = (error - 1) / (random - 1);
    String grade = share < 0.3 ? "very good" : share < 0.6 ? "good" : share < 0.9 ? "weak" : "poor";
    return Optional.of(
        ("The prediction is %s: a typical item is %s places from its true place, where a random"
                + " guess would be %s off.")
            .formatted(grade, rounded(places), rounded(Math.pow(2, random) - 2)));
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

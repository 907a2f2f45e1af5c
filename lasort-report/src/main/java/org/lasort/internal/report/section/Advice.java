package org.lasort.internal.report.section;

import static org.lasort.internal.report.analysis.Catalog.JDK_TIMSORT;
import static org.lasort.internal.report.analysis.Catalog.JDK_UNAIDED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.BreakEven;
import org.lasort.internal.report.analysis.Catalog;
import org.lasort.internal.report.analysis.CellCounts;
import org.lasort.internal.report.analysis.Leader;
import org.lasort.internal.report.analysis.Loss;
import org.lasort.internal.report.analysis.Race;
import org.lasort.internal.report.page.Card;
import org.lasort.internal.report.stats.Ratios;
import org.lasort.internal.report.text.Numbers;

/** The cards that say which sorter to use, over all workloads together. */
final class Advice {
  private final Analysis analysis;
  private final Catalog catalog;

  Advice(Analysis analysis) {
    this.analysis = analysis;
    catalog = analysis.catalog();
  }

  List<Card> cards() {
    List<Card> cards = new ArrayList<>();
    Optional<Leader<CellCounts>> positional = fewest(false);
    for (String machine : analysis.machines()) {
      List<Race> races =
          Analysis.withCheapestComparator(
              analysis.races().stream().filter(race -> race.machine().equals(machine)).toList());
      Leader.of(races.stream().filter(race -> race.contenders().size() > 1).toList())
          .ifPresent(best -> cards.add(time(best, positional.map(Leader::algorithm))));
    }
    positional.ifPresent(
        best -> cards.add(comparisons("Costly comparisons, predicted positions", best)));
    fewest(true)
        .ifPresent(best -> cards.add(comparisons("Costly comparisons, a dirty comparator", best)));
    return cards;
  }

  private Optional<Leader<CellCounts>> fewest(boolean dirty) {
    return Leader.of(
        catalog.workloads().stream()
            .filter(workload -> analysis.isDirty(workload.id()) == dirty)
            .flatMap(workload -> analysis.cells(workload.id()).stream())
            .filter(cell -> cell.contenders().size() > 1)
            .toList());
  }

  private Card comparisons(String title, Leader<CellCounts> best) {
    List<String> lines = new ArrayList<>();
    for (String peer : Catalog.JDK_PEERS) {
      Ratios ratios = best.against(peer);
      if (ratios.known() && !peer.equals(best.algorithm())) {
        double saved = 1 - ratios.mean();
        lines.add(
            "%s %s comparisons than %s"
                .formatted(
                    Numbers.percent(Math.abs(saved)), saved < 0 ? "more" : "fewer", peer(peer)));
      }
    }
    lines.add("Fewest on " + record(best) + losses(Loss.among(best.contests(), catalog).size()));
    return card(title, best, lines);
  }

  private Card time(Leader<Race> best, Optional<String> frugal) {
    Race any = best.contests().get(0);
    List<String> lines = new ArrayList<>();
    for (String peer : Catalog.JDK_PEERS) {
      Ratios ratios = best.against(peer);
      if (ratios.known() && !peer.equals(best.algorithm())) {
        lines.add(Numbers.times(1 / ratios.mean()) + " the speed of " + peer(peer));
      }
    }
    long noisy = best.contests().stream().filter(race -> race.noisy(race.contenders())).count();
    lines.add(
        "Fastest on "
            + record(best)
            + losses(Loss.among(best.contests(), catalog).size())
            + (noisy == 0 ? "" : "; noisy timings on " + noisy));
    frugal.flatMap(other -> turn(best.algorithm(), other, any.machine())).ifPresent(lines::add);
    String title = "Least time, " + any.comparator() + " comparator";
    return card(title + Wording.on(analysis, any.machine()), best, lines);
  }

  /** The cost at which the winner in comparisons becomes the faster of the two. */
  private Optional<String> turn(String fastest, String fewest, String machine) {
    Ratios costs =
        Ratios.of(
            analysis.costModels().stream()
                .filter(model -> model.machine().equals(machine))
                .flatMap(model -> model.breakEven(fewest, fastest).stream())
                .filter(even -> even.when() == BreakEven.When.ABOVE)
                .mapToDouble(BreakEven::costNs));
    String range = Numbers.range(Numbers.duration(costs.least()), Numbers.duration(costs.most()));
    return costs.known()
        ? Optional.of(
            fewest
                + " overtakes it once a comparison costs "
                + (range.contains(" to ") ? range + ", depending on the input" : "about " + range))
        : Optional.empty();
  }

  private Card card(String title, Leader<?> best, List<String> lines) {
    String kind = catalog.isBaseline(best.algorithm()) ? " (a baseline)" : "";
    return new Card(Card.Kind.ADVICE, title, best.algorithm() + kind, lines);
  }

  private static String record(Leader<?> best) {
    return Numbers.whole((double) best.wins())
        + " of "
        + Numbers.counted(best.contests().size(), "input");
  }

  private static String losses(int losses) {
    return losses == 0 ? "" : "; a baseline wins on " + Numbers.whole(losses);
  }

  private static String peer(String id) {
    return switch (id) {
      case JDK_UNAIDED -> "the JDK's sort";
      case JDK_TIMSORT -> "the JDK's sort given the predicted order";
      default -> id;
    };
  }
}

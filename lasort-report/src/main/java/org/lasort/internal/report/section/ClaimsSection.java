package org.lasort.internal.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.Claim;
import org.lasort.internal.report.analysis.Claim.Outcome;
import org.lasort.internal.report.analysis.Claim.Status;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.page.Section;
import org.lasort.internal.report.page.Table;
import org.lasort.internal.report.page.Table.Column;
import org.lasort.internal.report.page.Value;
import org.lasort.internal.report.page.Value.Tone;
import org.lasort.internal.report.text.Numbers;
import org.lasort.internal.results.AlgorithmInfo.Family;
import org.lasort.internal.results.WorkloadInfo;

/** The experimental claims of the paper, each tested on the counts. */
record ClaimsSection(Analysis analysis) {
  private static final int PAPER_BASELINES = 5;
  private static final Value NOT_MEASURED = Value.of("not measured").toned(Tone.MUTED);

  Section build() {
    List<List<Value>> rows = new ArrayList<>();
    // A page about nothing but a user's own table has no business with the paper's claims.
    boolean relevant =
        analysis.catalog().workloads().stream()
            .filter(workload -> !analysis.cells(workload.id()).isEmpty())
            .anyMatch(w -> !w.ownData() || Claim.anyAbout(w.id()));
    if (relevant) {
      rows.add(overall());
      Claim.all().forEach(claim -> rows.addAll(rows(claim)));
    }
    return new Section(
        "claims",
        "The paper's claims",
        "Each experimental claim in section 5 of Bai and Coester, Sorting with Predictions (NeurIPS"
            + " 2023), tested on this run's mean clean comparisons at the largest n that it has. A"
            + " tie counts as a win. The levels named are the measured crossover.",
        List.of(
            new Table(
                "",
                "",
                List.of(
                    Column.text("Claim"),
                    Column.text("Measured on"),
                    Column.text("Against the paper's five baselines"),
                    Column.text("Against all our baselines")),
                rows)));
  }

  private boolean isPaperBaseline(String algorithm) {
    return analysis.catalog().family(algorithm) == Family.PAPER_BASELINE;
  }

  private List<List<Value>> rows(Claim claim) {
    Value statement = Value.of(claim.statement()).detailed("the paper: n = " + claim.size());
    Predicate<String> all = analysis.catalog()::isBaseline;
    List<List<Value>> rows = new ArrayList<>();
    for (WorkloadInfo workload : analysis.catalog().workloads()) {
      Optional<Sweep> largest =
          analysis.sweeps(workload.id()).stream()
              .filter(sweep -> claim.about(workload.id()) && claim.test(sweep, all).tested() > 0)
              .reduce((smaller, larger) -> larger);
      largest.ifPresent(
          sweep ->
              rows.add(
                  List.of(
                      statement,
                      Value.name(sweep.workload()).detailed("n = " + sweep.size()),
                      outcome(claim, claim.test(sweep, this::isPaperBaseline)),
                      outcome(claim, claim.test(sweep, all)))));
    }
    return rows.isEmpty()
        ? List.of(List.of(statement, Value.UNKNOWN, NOT_MEASURED, NOT_MEASURED))
        : rows;
  }

  private static Value outcome(Claim claim, Outcome outcome) {
    if (outcome.status() == Status.NOT_MEASURED) {
      return NOT_MEASURED;
    }
    String detail = outcome.wins().isEmpty() ? "wins at no level" : "wins at " + outcome.wins();
    if (!claim.onlyRival().isEmpty()) {
      detail = Wording.range(outcome.ratios()) + " times the comparisons of " + claim.onlyRival();
    } else if (outcome.baselines() < PAPER_BASELINES) {
      detail += "; only " + Numbers.counted(outcome.baselines(), "baseline") + " ran";
    }
    return verdict(outcome.held(), outcome.tested(), "level").detailed(detail);
  }

  private static Value verdict(int held, int tested, String noun) {
    return switch (Status.of(held, tested)) {
      case HOLDS -> Value.of("holds").toned(Tone.GOOD);
      case PARTLY ->
          Value.of("holds at " + held + " of " + Numbers.counted(tested, noun)).toned(Tone.MIXED);
      case FAILS -> Value.of("does not hold").toned(Tone.BAD);
      case NOT_MEASURED -> NOT_MEASURED;
    };
  }

  private List<Value> overall() {
    Claim claim = Claim.everywhere();
    List<Sweep> sweeps =
        analysis.catalog().workloads().stream()
            .filter(workload -> claim.about(workload.id()))
            .flatMap(workload -> analysis.sweeps(workload.id()).stream())
            .toList();
    List<String> workloads = sweeps.stream().map(Sweep::workload).distinct().toList();
    return List.of(
        Value.of(claim.statement()).detailed("the paper: n = " + claim.size()),
        workloads.isEmpty()
            ? Value.UNKNOWN
            : Value.of(String.join(", ", workloads)).detailed("every n and level"),
        overall(claim, sweeps, this::isPaperBaseline),
        overall(claim, sweeps, analysis.catalog()::isBaseline));
  }

  private static Value overall(Claim claim, List<Sweep> sweeps, Predicate<String> baselines) {
    List<Outcome> outcomes = sweeps.stream().map(sweep -> claim.test(sweep, baselines)).toList();
    return verdict(
        outcomes.stream().mapToInt(Outcome::held).sum(),
        outcomes.stream().mapToInt(Outcome::tested).sum(),
        "input");
  }
}

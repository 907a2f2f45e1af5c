package org.lasort.internal.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.chart.Figures;
import org.lasort.internal.report.page.Html;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.text.Numbers;

/** What changed from an old run to a new one. */
public final class Comparison {
  private final Results before;
  private final Results after;
  private final double threshold;
  private final List<Change> counts;
  private final List<Change> timings;
  private final List<FailureChange> failures;
  private final List<Measurement> dropped;
  private final List<Measurement> added;
  private final List<String> warnings;

  /**
   * Compares two runs.
   *
   * @param threshold the percentage that a change in a noisy figure must pass
   * @throws InputException if they have nothing in common, which must not pass for "no regression"
   */
  public Comparison(Results before, Results after, double threshold) {
    this.before = before;
    this.after = after;
    this.threshold = threshold;
    CountChanges counted =
        new CountChanges(before.countsAndRankings(), after.countsAndRankings(), threshold);
    TimingChanges timed = new TimingChanges(before, after, threshold);
    counts = counted.changes();
    timings = timed.changes();
    if (counts.isEmpty()
        && timings.stream().allMatch(Change::ofHarness)
        && !triedIn(before, after.failures())
        && !triedIn(after, before.failures())) {
      throw new InputException(
          "the two runs have nothing in common: no algorithm was counted, or timed with the same"
              + " comparator, on the same workload, n and level in both; compare two runs of one"
              + " experiment");
    }
    failures = FailureChange.between(before, after);
    dropped = Measurement.onlyIn(before, after);
    added = Measurement.onlyIn(after, before);
    warnings = Caveats.of(before, after, counted, timed);
  }

  private static boolean triedIn(Results run, List<Failure> failures) {
    Set<Subject> failed = Analysis.groups(failures, Subject::of).keySet();
    return Stream.concat(
            Measurement.all(run).stream().map(Measurement::subject),
            run.failures().stream().map(Subject::of))
        .anyMatch(failed::contains);
  }

  /** How many counts and timings got worse, and how many algorithms newly fail on an input. */
  public long regressions() {
    return Stream.concat(counts.stream(), timings.stream()).filter(Change::regression).count()
        + newFailures();
  }

  private long newFailures() {
    return failures.stream().filter(FailureChange::regression).count();
  }

  /** What else differs between the runs. */
  public List<String> warnings() {
    return warnings;
  }

  /** The changes for a terminal, with the verdict last. */
  public List<String> lines() {
    return ComparisonText.lines(this);
  }

  /** The changes as a page. */
  public String html() {
    return Html.of(new ComparisonPage(this).build(), new Figures(List.of()));
  }

  String verdict() {
    if (regressions() > 0) {
      return Numbers.counted(regressions(), "regression");
    }
    long unproved =
        Stream.concat(counts.stream(), timings.stream())
            .filter(
                change ->
                    change.judged() && change.outcome() == Outcome.UNCLEAR && change.ratio() > 1)
            .count();
    return unproved == 0
        ? "No regression"
        : "No regression is proved, but "
            + Numbers.counted(unproved, "figure")
            + " rose past the threshold";
  }

  /** A sentence for each kind of result. */
  List<String> summary() {
    List<String> lines = new ArrayList<>();
    addTally(lines, "Counts", counts.stream().map(change -> change.outcome().word()));
    addTally(
        lines,
        "Timings, at a threshold of " + Numbers.plain(threshold) + "%",
        timings.stream().filter(Change::judged).map(change -> change.outcome().word()));
    addTally(lines, "Failures", failures.stream().map(failure -> failure.state().words()));
    addTally(
        lines,
        "Not compared",
        Stream.concat(
            dropped.stream().map(one -> "only in OLD"), added.stream().map(one -> "only in NEW")));
    return lines;
  }

  private static void addTally(List<String> lines, String label, Stream<String> words) {
    String tally =
        Analysis.groups(words.toList(), word -> word).entrySet().stream()
            .map(group -> Numbers.whole(group.getValue().size()) + " " + group.getKey())
            .collect(Collectors.joining(", "));
    if (!tally.isEmpty()) {
      lines.add(label + ": " + tally + ".");
    }
  }

  Results before() {
    return before;
  }

  Results after() {
    return after;
  }

  double threshold() {
    return threshold;
  }

  List<Change> counts() {
    return counts;
  }

  List<Change> timings() {
    return timings;
  }

  List<FailureChange> failures() {
    return failures;
  }

  List<Measurement> dropped() {
    return dropped;
  }

  List<Measurement> added() {
    return added;
  }
}

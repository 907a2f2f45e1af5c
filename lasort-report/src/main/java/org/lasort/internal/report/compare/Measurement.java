package org.lasort.internal.report.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.results.Results;

/**
 * Something that a run measured, without its figures.
 *
 * @param subject the algorithm and input
 * @param what "counts", or "time" and the comparator
 */
record Measurement(Subject subject, String what) {
  static Set<Measurement> all(Results run) {
    Set<Measurement> all = new LinkedHashSet<>();
    run.countsAndRankings().forEach(count -> all.add(new Measurement(Subject.of(count), "counts")));
    run.timings().stream()
        .filter(t -> !t.isSelfCheck())
        .forEach(t -> all.add(new Measurement(Subject.of(t), "time, " + t.comparator())));
    return all;
  }

  /** What one run measured and the other did not try. */
  static List<Measurement> onlyIn(Results run, Results other) {
    Set<Measurement> theirs = all(other);
    Set<Subject> failed = Analysis.groups(other.failures(), Subject::of).keySet();
    return all(run).stream()
        .filter(one -> !theirs.contains(one) && !failed.contains(one.subject()))
        .toList();
  }
}

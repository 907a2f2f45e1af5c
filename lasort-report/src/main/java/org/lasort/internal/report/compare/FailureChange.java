package org.lasort.internal.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.results.Failure;
import org.lasort.internal.results.Results;

/**
 * An algorithm that failed on an input in either run.
 *
 * @param state in which of them
 * @param example one of its failures; of the new run unless it is mended
 */
record FailureChange(State state, Failure example) {
  /** How the failure stands, the gravest first. */
  enum State {
    NEWLY_FAILS,
    STILL_FAILS,
    MENDED;

    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * A failure is new unless the old run failed on that input too, and did not pass that very seed.
   * It is mended only if the new run has a result in its place.
   */
  static List<FailureChange> between(Results before, Results after) {
    Map<Subject, List<Failure>> old = Analysis.groups(before.failures(), Subject::of);
    Map<Subject, List<Failure>> now = Analysis.groups(after.failures(), Subject::of);
    Set<Object> passed = new HashSet<>();
    before.counts().stream()
        .filter(count -> now.containsKey(Subject.of(count)))
        .forEach(count -> passed.add(sort(Subject.of(count), count.instance().seed())));
    // A sort may pass when it is counted, and fail with another comparator when it is timed.
    before.failures().forEach(failure -> passed.remove(sort(Subject.of(failure), failure.seed())));
    List<FailureChange> changes = new ArrayList<>();
    now.forEach(
        (subject, failures) ->
            changes.add(
                failures.stream()
                    .filter(
                        f -> !old.containsKey(subject) || passed.contains(sort(subject, f.seed())))
                    .findFirst()
                    .map(fresh -> new FailureChange(State.NEWLY_FAILS, fresh))
                    .orElseGet(() -> new FailureChange(State.STILL_FAILS, failures.get(0)))));
    Set<Subject> measured = new HashSet<>();
    Measurement.all(after).forEach(measurement -> measured.add(measurement.subject()));
    old.forEach(
        (subject, failures) -> {
          if (!now.containsKey(subject) && measured.contains(subject)) {
            changes.add(new FailureChange(State.MENDED, failures.get(0)));
          }
        });
    changes.sort(Comparator.comparing(FailureChange::state));
    return changes;
  }

  private static Object sort(Subject subject, long seed) {
    return List.of(subject, seed);
  }

  boolean regression() {
    return state == State.NEWLY_FAILS;
  }
}

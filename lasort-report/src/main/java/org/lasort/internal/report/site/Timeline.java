package org.lasort.internal.report.site;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.report.analysis.BenchmarkGroup;
import org.lasort.internal.report.analysis.Labels;

/**
 * The runs of a site, numbered in the order in which they started.
 *
 * @param newestFirst the runs with their numbers
 * @param machines the machines that timed anything, in the order in which they first did
 */
record Timeline(List<Entry> newestFirst, List<String> machines) {
  /** A run and its number. The oldest run is number 1. */
  record Entry(int number, RunSummary run) {}

  static Timeline of(List<RunSummary> unordered) {
    List<RunSummary> runs =
        unordered.stream()
            .sorted(comparing(RunSummary::start).thenComparing(RunSummary::folder))
            .toList();
    return new Timeline(
        IntStream.iterate(runs.size(), number -> number > 0, number -> number - 1)
            .mapToObj(number -> new Entry(number, runs.get(number - 1)))
            .toList(),
        runs.stream()
            .flatMap(run -> run.benchmarkGroups().stream())
            .map(BenchmarkGroup::machine)
            .distinct()
            .toList());
  }

  String machineName(String machine) {
    return Labels.machine(machines, machine);
  }
}

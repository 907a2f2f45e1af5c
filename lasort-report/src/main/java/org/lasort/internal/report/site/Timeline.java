package org.lasort.internal.report.site;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lasort.internal.report.analysis.Race;

/** The runs of a site in the order of their starts, and the short names that the index uses. */
final class Timeline {
  private final List<Headlines> runs;
  private final List<String> machines;

  Timeline(List<Headlines> unordered) {
    runs =
        unordered.stream()
            .sorted(Comparator.comparing(Headlines::start).thenComparing(Headlines::folder))
            .toList();
    machines =
        runs.stream().flatMap(run -> run.races().stream()).map(Race::machine).distinct().toList();
  }

  /** A run and its place, from 1. */
  record Entry(int number, Headlines run) {}

  List<Entry> newestFirst() {
    return IntStream.iterate(runs.size(), number -> number > 0, number -> number - 1)
        .mapToObj(number -> new Entry(number, runs.get(number - 1)))
        .toList();
  }

  /** The machines that timed anything, in the order in which they first did. */
  List<String> machines() {
    return machines;
  }

  String nameOf(String machine) {
    return "machine " + (machines.indexOf(machine) + 1);
  }
}

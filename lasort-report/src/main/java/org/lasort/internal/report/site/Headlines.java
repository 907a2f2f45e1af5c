package org.lasort.internal.report.site;

import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.analysis.Analysis;
import org.lasort.internal.report.analysis.Finding;
import org.lasort.internal.report.analysis.Race;
import org.lasort.internal.report.analysis.RunCatalog;
import org.lasort.internal.report.analysis.Sweep;
import org.lasort.internal.report.results.Manifest;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.WorkloadInfo;

/**
 * What the index shows of one run: its means, without the rows behind them.
 *
 * @param folder the name of its folder
 * @param start when it began
 * @param manifests its parts
 * @param catalog its algorithms and workloads
 * @param sweeps its counts
 * @param races its timings with real comparators
 * @param findings its winners
 * @param sorts how many sorts it counted
 * @param timings how many benchmarks it timed
 * @param failures how many sorts went wrong
 */
record Headlines(
    String folder,
    Instant start,
    List<Manifest> manifests,
    RunCatalog catalog,
    List<Sweep> sweeps,
    List<Race> races,
    List<Finding> findings,
    int sorts,
    int timings,
    int failures) {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

  static Headlines of(Path folder, Results run) {
    Analysis analysis = new Analysis(run);
    return new Headlines(
        folder.getFileName().toString(),
        startOf(run),
        run.manifests(),
        analysis.catalog(),
        analysis.catalog().workloads().stream()
            .flatMap(workload -> analysis.sweeps(workload.id()).stream())
            .toList(),
        analysis.racesOffDial(),
        Finding.all(analysis),
        run.counts().size() + run.rankings().size(),
        run.timings().size(),
        run.failures().size());
  }

  /** When the first part of a run began. */
  static Instant startOf(Results run) {
    return run.manifests().stream().map(Headlines::startOf).min(Instant::compareTo).orElseThrow();
  }

  private static Instant startOf(Manifest part) {
    try {
      return OffsetDateTime.parse(part.started()).toInstant();
    } catch (DateTimeParseException e) {
      throw new InputException(
          "the run \"%s\" started at \"%s\", which is no time; write it as 2025-01-31T12:00:00Z in results.json"
              .formatted(part.name(), part.started()),
          e);
    }
  }

  /** The start, to the minute, in UTC. */
  String time() {
    return MINUTE.format(start);
  }

  /** The different values that its parts have for something. */
  String all(Function<Manifest, String> fact) {
    return manifests.stream().map(fact).distinct().collect(Collectors.joining(", "));
  }

  /** What makes a workload the same in two runs. A table's id may be used again for other data. */
  Object identity(String workload) {
    WorkloadInfo info = catalog.workload(workload);
    return info.ownData() ? List.of(workload, info.digest()) : workload;
  }
}

package org.lasort.internal.report.results;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lasort.internal.io.CsvWriter;
import org.lasort.internal.report.stats.TimeRatio;

/** {@code timings.csv}, in the columns of some format. */
final class TimingsTable extends ResultTable<Timing> {
  private static final String COLUMNS =
      "comparator,ns_per_sort,ns_error,clean,bytes_per_sort,comparator_ns,machine";
  private static final String FORK_COLUMNS =
      ",fork_ns,settled,layout"
          + ",over_jdk_unaided,over_jdk_unaided_low,over_jdk_unaided_high"
          + ",over_jdk_timsort,over_jdk_timsort_low,over_jdk_timsort_high";

  private final boolean withForks;

  /** Format 1 lacks the forks and the ratios. */
  TimingsTable(int format) {
    super(
        "timings.csv",
        format > 1 ? COLUMNS + FORK_COLUMNS : COLUMNS,
        Timing::cell,
        Timing::algorithm,
        comparing(Timing::comparator).thenComparing(Timing::machine));
    withForks = format > 1;
  }

  @Override
  Stream<Object> ownCells(Timing row) {
    Stream<Object> first =
        Stream.of(
            row.comparator(),
            rounded(row.nsPerSort()),
            rounded(row.nsError()),
            rounded(row.clean()),
            Math.rint(row.bytesPerSort()),
            rounded(row.comparatorNs()),
            row.machine());
    Timing.Forks forks = row.forks();
    Stream<Object> last =
        Stream.of(
            forks.ns().stream().map(ns -> CsvWriter.number(rounded(ns))).collect(joining(" ")),
            forks.equals(Timing.Forks.NONE) ? "" : forks.settled(),
            forks.layout());
    return withForks ? Stream.concat(first, last) : first;
  }

  @Override
  Function<Timing, Stream<Object>> derivedCells(List<Timing> all) {
    if (!withForks) {
      return super.derivedCells(all);
    }
    Map<Object, Timing> rows = new HashMap<>();
    all.forEach(row -> rows.put(List.of(row.benchmarkGroup(), row.algorithm()), row));
    return row ->
        Stream.of(Timing.JDK_UNAIDED, Timing.JDK_TIMSORT)
            .map(peer -> Optional.ofNullable(rows.get(List.of(row.benchmarkGroup(), peer))))
            .map(peer -> peer.map(row::ratioTo).orElse(TimeRatio.unpaired(Double.NaN)))
            .flatMap(over -> Stream.of(over.ratio(), over.low(), over.high()))
            .map(ratio -> Double.isFinite(ratio) ? Math.rint(ratio * 1e6) / 1e6 : Double.NaN);
  }

  @Override
  Timing parse(Cell cell, String algorithm, Csv.Row row) {
    return new Timing(
        cell,
        algorithm,
        row.text("comparator"),
        row.number("ns_per_sort"),
        row.optionalNumber("ns_error"),
        row.optionalNumber("clean"),
        row.optionalNumber("bytes_per_sort"),
        row.optionalNumber("comparator_ns"),
        row.text("machine"),
        new Timing.Forks(
            forkTimes(row), !row.text("settled").equalsIgnoreCase("false"), row.text("layout")));
  }

  private static List<Double> forkTimes(Csv.Row row) {
    try {
      List<Double> times =
          Stream.of(row.text("fork_ns").split(" ", -1))
              .filter(word -> !word.isEmpty())
              .map(Double::valueOf)
              .toList();
      if (times.stream().allMatch(ns -> ns > 0 && Double.isFinite(ns))) {
        return times;
      }
    } catch (NumberFormatException e) {
      throw row.bad("fork_ns", "a list of times");
    }
    throw row.bad("fork_ns", "a list of times above 0");
  }
}

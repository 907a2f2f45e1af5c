package org.lasort.internal.jmh.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.internal.report.results.ResultFolder;
import org.lasort.internal.report.results.Timing;

/**
 * JMH runs in forks, and its results arrive whole. No test here looks at how long anything took.
 */
class TimingsTest {
  @TempDir Path folder;

  @Test
  void aTimingHasItsComparisonsItsAllocationAndJmhsOwnOutput() throws IOException {
    String line =
        "time --workload decay --levels 0 --n 20 --algorithms frugal,jdk-collation-keys --comparators work-5,collator --out ?"
            + Cli.BRIEF;
    Cli.run(line, folder).succeeds();

    List<Timing> timings = ResultFolder.read(folder).timings();
    assertThat(timings)
        .extracting(row -> row.algorithm() + " " + row.comparator() + " " + row.clean())
        .containsExactly(
            "copy-only work-5 NaN",
            "frugal collator 19.0",
            "frugal work-5 19.0",
            "jdk-collation-keys collator NaN");
    assertThat(timings)
        .allMatch(
            row ->
                row.nsPerSort() > 0
                    && row.comparatorNs() > 0
                    && row.bytesPerSort() >= 4 * 20
                    && Timing.isNoisy(row.nsPerSort(), row.nsError()));
    assertThat(Files.readString(folder.resolve("timings.csv")))
        .startsWith("workload,n,level,algorithm,comparator,ns_per_sort,ns_error,clean,");
    JsonNode jmh = new ObjectMapper().readTree(folder.resolve("jmh.json").toFile());
    assertThat(jmh.findValuesAsText("forks")).hasSize(6).containsOnly("1");

    assertThat(Cli.run(line, folder).succeeds().err()).contains("0 benchmarks");
    assertThat(ResultFolder.read(folder).timings()).isEqualTo(timings);

    Path manifest = folder.resolve("results.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"jvm\" : \"", "\"jvm\" : \"Older "));
    Cli.run(line, folder).isRefused("timings of another JVM");
  }

  /** One fork has no interval, so at least one is added; so wide a precision needs few more. */
  @Test
  void forksAreAddedUntilPreciseAndTheRunChecksItself() throws IOException {
    String line =
        "time --workload gaussian --levels 3 --n 20 --algorithms radix-keys --layout scattered --precision 999% --out ?";
    Cli.run(line + Cli.BRIEF, folder).succeeds();

    List<Timing> timings = ResultFolder.read(folder).timings();
    assertThat(timings)
        .extracting(Timing::algorithm)
        .containsExactlyInAnyOrder("copy-only", "radix-keys", "radix-keys+again");
    List<Timing> group =
        timings.stream().filter(row -> row.timedSorter().equals("radix-keys")).toList();
    int forks = group.get(0).forks().ns().size();
    assertThat(forks).isBetween(2, 20).isEqualTo(group.get(1).forks().ns().size());
    assertThat(group.get(0).ratioTo(group.get(1)).precision()).isLessThanOrEqualTo(9.99);
    assertThat(group)
        .allMatch(row -> row.forks().layout().equals("scattered") && !row.forks().settled());
    JsonNode last = new ObjectMapper().readTree(folder.resolve("jmh.json").toFile()).get(2);
    assertThat(last.get("forks").asInt()).isEqualTo(forks);
    assertThat(last.at("/primaryMetric/rawData")).hasSize(forks);
  }

  @Test
  void aPrecisionOrLayoutThatMeansNothingIsRefused() {
    String line = "time --workload random --dry-run ";
    Cli.run(line + "--precision 5").isRefused("percentage", "5%");
    Cli.run(line + "--precision 0.0%").isRefused("above 0");
    Cli.run(line + "--layout scatered").isRefused("did you mean \"scattered\"");
  }

  @Test
  void anotherJmhRunFailsThisOneAloud() throws Exception {
    Path log = folder.resolve("log");
    try (FileChannel lock = FileChannel.open(folder.resolve("jmh.lock"), CREATE, WRITE)) {
      lock.lock();
      Process process =
          Cli.start(
              log,
              List.of("-Djava.io.tmpdir=" + folder),
              "time --workload random --n 10 --out ?" + Cli.BRIEF,
              folder.resolve("out"));

      assertThat(process.waitFor()).isEqualTo(1);
    }
    assertThat(log).content().contains("another JMH run holds the lock").doesNotContain("\tat ");
  }

  /** The one iteration would hold the set-up and the final check, which allocate far more. */
  @Test
  void theAllocationIsTheSortsOwnAndForksConnectWhenTheyPreferIpv6() throws IOException {
    int n = 100_000;
    Cli.run(
            "time --workload random --n ? --algorithms radix-keys --jvm-arg=-Djava.net.preferIPv6Addresses=true --out ?"
                + Cli.BRIEF,
            n,
            folder)
        .succeeds();
    List<Timing> timings = ResultFolder.read(folder).timings();
    assertThat(timings).extracting(Timing::algorithm).containsExactly("copy-only", "radix-keys");
    // A copy of the input takes 4 bytes an item. The radix sort adds a copy and two arrays of
    // longs.
    assertThat(timings.get(0).bytesPerSort()).isCloseTo(4.0 * n, withinPercentage(5));
    assertThat(timings.get(1).bytesPerSort()).isCloseTo(24.0 * n, withinPercentage(5));
    JsonNode jmh = new ObjectMapper().readTree(folder.resolve("jmh.json").toFile()).get(1);
    assertThat(jmh.get("measurementIterations").asInt()).isOne();
    assertThat(jmh.at("/primaryMetric/rawData/0")).hasSize(1);
  }

  /**
   * This comparator is far above the cost from which auto sorts as frugal does, and a busy machine
   * only makes it costlier. With a cheap one, auto needs about twice the comparisons.
   */
  @Test
  void autoIsCountedWithTheComparatorThatIsTimed() {
    Cli.run(
            "time --workload random --n 200 --algorithms auto --comparators work-60000 --out ?"
                + Cli.BRIEF,
            folder)
        .succeeds();
    double log2Of200Factorial = 1245;
    assertThat(ResultFolder.read(folder).timings())
        .filteredOn(row -> row.algorithm().equals("auto"))
        .singleElement()
        .satisfies(
            row -> assertThat(row.clean()).isCloseTo(log2Of200Factorial, withinPercentage(5)));
  }
}

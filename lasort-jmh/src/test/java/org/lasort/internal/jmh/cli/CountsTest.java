package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.generators.Workload;
import org.lasort.generators.Workloads;
import org.lasort.internal.jmh.catalog.Algorithm;
import org.lasort.internal.jmh.catalog.Algorithms;
import org.lasort.internal.report.results.Count;
import org.lasort.internal.report.results.ResultFolder;
import org.lasort.internal.report.results.Results;

/** Counts are right, and depend on nothing but the seed and the cell. */
class CountsTest {
  private static final String GRID =
      "count --workload class,probabilistic --n 50,300 --levels 0.05,0.25 --reps 3 ";

  @TempDir Path folder;

  @Test
  void everyAlgorithmRunsOnEveryWorkload() {
    List<String> algorithms =
        Algorithms.all().stream()
            .filter(each -> each.adapter().countable())
            .map(Algorithm::id)
            .toList();
    for (Workload workload : Workloads.all()) {
      double level = workload.defaultLevels().get(workload.defaultLevels().size() / 2);
      Path out = folder.resolve(workload.id());
      // As shards, which draw no dashboard.
      for (String shard : List.of("1/2", "2/2")) {
        Cli.run(
                "count --workload ? --levels ? --n 1,2,40 --reps 2 --algorithms ? --shard ? --force --out ?",
                workload.id(),
                level,
                String.join(",", algorithms),
                shard,
                out)
            .succeeds();
        assertThat(ResultFolder.read(out).counts().stream().map(Count::algorithm).distinct())
            .containsExactlyInAnyOrderElementsOf(algorithms);
      }
    }
  }

  @Test
  void aRunLeavesTotalsAndADashboard() throws IOException {
    Cli run =
        Cli.run(
                "count --workload decay --n 500 --levels 0 --reps 1 --algorithms frugal --out ?",
                folder)
            .succeeds();

    assertThat(Cli.counts(folder))
        .startsWith("workload,n,level,algorithm,rep,clean,dirty,")
        .contains("\ndecay,500,0,frugal,0,499,0,");
    assertThat(ResultFolder.read(folder).counts().get(0).instance().logDisplacement())
        .isEqualTo(500);
    assertThat(run.out()).contains("frugal", folder.resolve("index.html").toString());
    assertThat(folder.resolve("index.html")).isNotEmptyFile();
  }

  @Test
  void threadsLocaleAndOtherAlgorithmsChangeNothing() throws IOException {
    Cli.run(GRID + "--threads 1 --out ?", folder.resolve("plain")).succeeds();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Cli.run(GRID + "--threads 5 --out ?", folder.resolve("german")).succeeds();
    } finally {
      Locale.setDefault(before);
    }
    Cli.run(GRID + "--algorithms dirty-clean,merge --out ?", folder.resolve("two")).succeeds();
    Cli.run(GRID + "--algorithms dirty-clean,merge --seed 2 --out ?", folder.resolve("reseeded"))
        .succeeds();

    String plain = Cli.counts(folder.resolve("plain"));
    assertThat(Cli.counts(folder.resolve("german"))).isEqualTo(plain);
    assertThat(plain.lines()).containsAll(Cli.counts(folder.resolve("two")).lines().toList());
    assertThat(plain.lines().skip(1))
        .doesNotContainAnyElementsOf(Cli.counts(folder.resolve("reseeded")).lines().toList());
  }

  @Test
  void threeShardsMergeToTheCountsOfOneRun() throws IOException {
    String grid = GRID + "--algorithms frugal,dirty-clean ";
    Cli.run(grid + "--out ?", folder.resolve("whole")).succeeds();
    Path[] shards = {folder.resolve("1"), folder.resolve("2"), folder.resolve("3")};
    for (int k = 1; k <= 3; k++) {
      Cli.run(grid + "--shard ? --out ?", k + "/3", shards[k - 1]).succeeds();
      assertThat(ResultFolder.read(shards[k - 1]).counts()).hasSize(16);
    }
    Path merged = folder.resolve("merged");

    Cli partial =
        Cli.run("report ? ? ? --out ?", shards[0], shards[2], shards[2], merged).succeeds();
    assertThat(partial.err())
        .contains("Missing shards of class: 2/3", "Doubled shards of class: 3/3");
    assertThat(ResultFolder.read(merged).counts()).hasSize(32);

    assertThat(
            Cli.run("report ? ? ? --out ?", shards[2], shards[0], shards[1], merged)
                .succeeds()
                .err())
        .doesNotContain("shards");
    assertThat(Cli.counts(merged)).isEqualTo(Cli.counts(folder.resolve("whole")));
  }

  @Test
  void theStoredExperimentRunsAgain() throws IOException {
    Cli.run(GRID + "--algorithms quick --seed 9 --out ?", folder.resolve("first")).succeeds();
    Path file =
        Files.writeString(
            folder.resolve("again.json"),
            ResultFolder.read(folder.resolve("first")).manifests().get(0).experiment().toString());

    Cli.run("run ? --out ?", file, folder.resolve("second")).succeeds();

    assertThat(Cli.counts(folder.resolve("second"))).isEqualTo(Cli.counts(folder.resolve("first")));
  }

  @Test
  void aTableGivesTheSameCountsWhateverItsFileIsCalled() throws IOException {
    String table =
        IntStream.range(0, 200)
            .mapToObj(i -> i / 3 + "," + (i % 10 == 0 ? "NA" : i + i % 7) + "," + i * 37 % 200)
            .collect(Collectors.joining("\n", "now,old,noise\n", "\n"));
    List<List<Long>> counts = new ArrayList<>();
    for (String name : List.of("class.csv", "=my table.txt")) {
      Path out = folder.resolve("results of " + name);
      Cli.run(
              "count --data ? --truth now --prediction old,noise --reps 2 --out ?",
              Files.writeString(folder.resolve(name), table),
              out)
          .succeeds();
      Results results = ResultFolder.read(out);
      assertThat(results.counts())
          .extracting(Count::algorithm)
          .contains("frugal", "frugal-dirty", "hedge");
      assertThat(results.manifests().get(0).workloads().get(0).id()).isIn("class-data", "my-table");
      assertThat(results.weights()).isNotEmpty();
      counts.add(results.counts().stream().map(Count::clean).toList());
    }
    assertThat(counts.get(0)).isEqualTo(counts.get(1));
  }

  @Test
  void noTableTakesTheIdOfABuiltInWorkload() throws IOException {
    String line = "count --data ? --truth a --prediction b --dry-run";
    for (Workload workload : Workloads.all()) {
      Path table =
          Files.writeString(folder.resolve(workload.id() + ".csv"), "a,b\n1,2\n2,1\n3,3\n");

      assertThat(Cli.run(line, table).succeeds().out()).startsWith(workload.id() + "-data: ");
      Cli.run(line + " --id ?", table, workload.id()).isRefused("id of a workload");
    }
  }

  @Test
  void listNamesWhatIsRegistered() {
    assertThat(Cli.run("list").succeeds().out())
        .contains(Algorithms.all().stream().map(Algorithm::id).toList())
        .contains(Workloads.all().stream().map(Workload::id).toList())
        .contains("collator", "smoke");
  }
}

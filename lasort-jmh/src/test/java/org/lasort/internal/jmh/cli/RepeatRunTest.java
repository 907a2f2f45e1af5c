package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.internal.report.results.ResultFolder;

/** {@code lasort run DIR/results.json} repeats that run. */
final class RepeatRunTest {
  @TempDir Path work;

  private Path repeat(Path source) {
    Path again = work.resolve("again-" + source.getFileName());
    Cli.run("run ? --out ?", source, again).succeeds();
    return again;
  }

  private static String identity(Path folder) {
    return ResultFolder.read(folder).manifests().get(0).identity();
  }

  @Test
  void itGivesTheSameExperimentAndCounts() throws IOException {
    Path first = StoredRun.count(work.resolve("first"), "--seed 7").folder();
    Path again = repeat(first.resolve("results.json"));
    assertThat(Cli.counts(again)).isEqualTo(Cli.counts(first));
    assertThat(identity(again)).isEqualTo(identity(first));
  }

  @Test
  void aShardIsRepeatedAsThatShardAndMergedShardsAsTheWhole() throws IOException {
    Path one = StoredRun.count(work.resolve("one"), "--shard 1/2").folder();
    Path two = StoredRun.count(work.resolve("two"), "--shard 2/2").folder();
    assertThat(Cli.counts(repeat(two))).isEqualTo(Cli.counts(two));
    Path whole = work.resolve("whole");
    Cli.run("report ? ? --out ?", one, two, whole).succeeds();
    assertThat(Cli.counts(repeat(whole))).isEqualTo(Cli.counts(whole));

    Path other = StoredRun.count(work.resolve("other"), "--seed 2 --shard 1/2").folder();
    Path mixed = work.resolve("mixed");
    Cli.run("report ? ? --out ?", one, other, mixed).succeeds();
    Cli.run("run ? --dry-run", mixed).isRefused("different experiments");
  }

  @Test
  void aHiddenValueMustBeGivenAgain() throws IOException {
    StoredRun run = StoredRun.count(work.resolve("run"), "--shard 1/2");
    run.set("seed", "1, \"jmh\": {\"jvmArgs\": [\"-Dtoken=<hidden>\"]}");
    Cli.run("run ? --dry-run", run.folder()).isRefused("-Dtoken=", "--jvm-arg");
    Cli.run("run ? --dry-run --jvm-arg=-Dtoken=sesame", run.folder()).succeeds();
  }
}

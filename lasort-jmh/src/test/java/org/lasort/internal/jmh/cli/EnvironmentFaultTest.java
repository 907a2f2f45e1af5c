package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lasort.internal.jmh.cli.PluginJar.SORTS;
import static org.lasort.internal.jmh.cli.PluginJar.sorter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.internal.report.results.Failure;
import org.lasort.internal.report.results.ResultFolder;
import org.lasort.internal.report.results.Results;
import org.lasort.internal.report.results.Timing;

/** A fault of the environment that meets a correct sorter stops the run, which can be resumed. */
final class EnvironmentFaultTest {
  private static final String INPUT =
      " --workload random --n 10 --algorithms mine --plugin ? --out ?";
  private static final String IN_FORK = "System.getProperty(\"lasort.turns\") != null";

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Path plugin(String beforeSorting) throws IOException {
    return PluginJar.of(folder, List.of(sorter("Mine", beforeSorting + SORTS)));
  }

  /** Allocates once in a JVM, so that thousands of sorts stay quick. */
  private static String allocates(int megabytes) {
    return "if (System.setProperty(\"allocated\", \"\") == null) { byte[] table = new byte[%d << 20]; }"
        .formatted(megabytes);
  }

  private void assertStopped(Cli run, String cause) {
    assertThat(run.err()).contains(cause, "to resume").doesNotContain("mine failed");
    assertThat(run.exitCode()).isOne();
    Results results = ResultFolder.read(out());
    assertThat(results.failures()).isEmpty();
    assertThat(results.manifests().get(0).complete()).isFalse();
  }

  @Test
  void aCountThatRunsOutOfMemoryResumesWithALargerHeap() throws Exception {
    Path jar = plugin("byte[] table = new byte[70 << 20];");
    Path log = folder.resolve("log");
    String line = "count --reps 1" + INPUT;
    int exitCode = Cli.start(log, List.of("-Xmx64m"), line, jar, out()).waitFor();
    assertStopped(new Cli(exitCode, "", Files.readString(log)), "out of memory in mine");
    Cli.run(line, jar, out()).succeeds();
    assertThat(ResultFolder.read(out()).counts()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      count --top 2 | new RuntimeException(new OutOfMemoryError())                    | out of memory
      count         | new java.io.UncheckedIOException(new java.io.IOException("full")) | full
      time          | new OutOfMemoryError()                                          | out of memory
      """)
  void noStepRecordsSuchAFaultAsAFailure(String command, String error, String cause)
      throws IOException {
    Path jar = plugin("if (p.length > 0) throw " + error + ";");
    String options = command.equals("time") ? Cli.BRIEF : "";
    assertStopped(Cli.run(command + INPUT + options, jar, out()), cause);
  }

  @Test
  @Tag("heavy")
  void aForkThatRunsOutOfMemoryResumesWithALargerHeap() throws IOException {
    Path jar = plugin("if (" + IN_FORK + ") " + allocates(70));
    String line = "time" + INPUT + Cli.BRIEF + " --jvm-arg=-Xmx";
    assertStopped(Cli.run(line + "64m", jar, out()), "out of memory in a fork of mine");
    assertThat(Cli.run(line + "200m", jar, out()).succeeds().err()).contains("Resuming");
    Results results = ResultFolder.read(out());
    assertThat(results.timings()).extracting(Timing::algorithm).contains("mine");
    assertThat(results.manifests().get(0).identity()).contains("-Xmx200m");
    // A finished run does not stand in for one with another heap.
    Cli.run(line + "300m", jar, out()).isRefused("a different experiment");
  }

  @Test
  @Tag("heavy")
  void aHeapThatLasortChoseForAForkGrows() throws IOException {
    Cli.run("time" + INPUT + Cli.BRIEF, plugin("if (" + IN_FORK + ") " + allocates(300)), out())
        .succeeds();
    assertThat(out().resolve("jmh.json")).content().contains("-Xmx512m");
  }

  @Test
  @Tag("heavy")
  void aForkWhoseJvmExitsStopsTheRun() throws IOException {
    Path jar = plugin("if (" + IN_FORK + ") " + allocates(300));
    String line = "time --jvm-arg=-XX:+ExitOnOutOfMemoryError" + INPUT + Cli.BRIEF;
    assertStopped(Cli.run(line, jar, out()), "crashed or exited");
  }

  @Test
  @Tag("heavy")
  void aSorterThatThrowsOnlyInAForkHasFailed() throws IOException {
    Path jar = plugin("if (" + IN_FORK + ") throw new IllegalStateException();");
    assertThat(Cli.run("time" + INPUT + Cli.BRIEF, jar, out()).exitCode()).isOne();
    assertThat(ResultFolder.read(out()).failures())
        .extracting(Failure::algorithm)
        .containsExactly("mine");
  }
}

package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lasort.internal.report.results.ResultFolder;
import org.lasort.internal.report.results.Timing;

/** A fault of the set-up is named for what it is, and is never a sorter's failure. */
class SetUpTest {
  private static final String RUN =
      "run --workload random --n 10 --reps 1 --algorithms merge --out ?" + Cli.BRIEF;

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Path log() {
    return folder.resolve("log");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --profiler stack --profiler stack:lines=3       | stack is given twice
      --profiler org.openjdk.jmh.profile.GCProfiler   | gc is given twice
      --jvm-arg=-Xms1g --jvm-arg=-Xmx64m              | does not start
      --jvm-arg=-Xmx16m                               | OutOfMemoryError
      --jvm-arg=--limit-modules=java.base             | even with no sorter
      """)
  void settingsThatCannotWorkAreRefusedBeforeAnyWork(String options, String cause) {
    // At this size the rotating inputs do not fit into the smallest heap above.
    Cli.run(RUN.replace("--n 10", "--n 200") + " " + options, out()).isRefused(cause);

    assertThat(out()).doesNotExist();
  }

  @Test
  void aCollectorMayConflictWithAnInheritedOne() throws Exception {
    List<String> own = List.of("-XX:+UseG1GC", "-Dkey=sesame");

    assertThat(Cli.start(log(), own, RUN + " --jvm-arg=-XX:+UseParallelGC", out()).waitFor())
        .isEqualTo(2);

    assertThat(log()).content().contains("Multiple garbage collectors").doesNotContain("sesame");
    assertThat(out()).doesNotExist();
  }

  @Test
  void aTemporaryFolderOrLockFileThatCannotBeUsedIsNamed() throws Exception {
    Path temporary = folder.resolve("temporary");
    List<String> options = List.of("-Djava.io.tmpdir=" + temporary);

    assertThat(Cli.start(log(), options, RUN, out()).waitFor()).isEqualTo(1);
    assertThat(log()).content().contains("temporary folder " + temporary + ": no such file");

    // Unlike another user's file, a folder cannot be opened by root either.
    Path lock = Files.createDirectories(temporary.resolve("jmh.lock"));
    assertThat(Cli.start(log(), options, RUN, out()).waitFor()).isEqualTo(1);
    assertThat(log()).content().contains("lock file " + lock).doesNotContain("another JMH run");
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"exit 3, even with no sorter", "kill -9 $$, killed from outside"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aSetUpThatBreaksLaterStopsTheRun(String failure, String cause) throws IOException {
    Path java =
        Files.writeString(
            folder.resolve("java"),
            """
            #!/bin/sh
            case "$*" in *ForkedMain*) [ ! -e '%s' ] || %s ;; esac
            exec '%s' "$@"
            """
                .formatted(out(), failure, Cli.JAVA));
    assertThat(java.toFile().setExecutable(true)).isTrue();

    Cli run = Cli.run(RUN + " --jvm ?", out(), java);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(cause);
    assertThat(ResultFolder.read(out()).failures()).isEmpty();
    assertThat(ResultFolder.read(out()).counts()).hasSize(1);
  }

  @Test
  @Tag("heavy")
  void anInputThatAnotherMachineBeganIsTimedAgainWhole() throws IOException {
    String line = "time --workload decay --levels 0,5 --n 10 --algorithms merge,quick --out ?";
    Cli.run(line + Cli.BRIEF, out()).succeeds();
    Path timings = out().resolve("timings.csv");
    Files.writeString(timings, Files.readString(timings).replace(Machine.host(), "elsewhere"));
    new StoredRun(out()).edit("timings.csv", "decay,10,5,quick,.*\n", "");

    assertThat(Cli.run(line + Cli.BRIEF, out()).succeeds().err())
        .contains("1 input again", "2 benchmarks");

    List<Timing> rows = ResultFolder.read(out()).timings();
    assertThat(rows).hasSize(5);
    for (Timing row : rows) {
      assertThat(row.machine()).startsWith(row.cell().level() == 0 ? "elsewhere" : Machine.host());
    }
  }

  /** Such a file system answers every request for a lock with ENOSYS, as this library does. */
  @Test
  @Tag("heavy")
  @EnabledOnOs(OS.LINUX)
  void aFileSystemWithoutLocksGetsAWarning() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/cc")), "needs a C compiler");
    Path source =
        Files.writeString(
            folder.resolve("nolocks.c"),
            """
            #include <errno.h>
            #include <sys/syscall.h>
            long syscall(long number, ...);
            int fcntl(int file, int command, long argument) {
              if (command == 6 /* F_SETLK */) {
                errno = ENOSYS;
                return -1;
              }
              return syscall(SYS_fcntl, file, command, argument);
            }
            int fcntl64(int file, int command, long argument) {
              return fcntl(file, command, argument);
            }
            """);
    String library = folder.resolve("nolocks.so").toString();
    ProcessBuilder compiler =
        new ProcessBuilder("/usr/bin/cc", "-shared", "-fPIC", "-o", library, source.toString());
    assertThat(compiler.start().waitFor()).isZero();
    ProcessBuilder lasort = Cli.process(log(), List.of("-Djava.io.tmpdir=" + folder), RUN, out());
    lasort.environment().put("LD_PRELOAD", library);

    assertThat(lasort.start().waitFor()).isZero();

    assertThat(log())
        .content()
        .contains(out().resolve(".lock") + " cannot be locked", "jmh.lock cannot be locked");
    assertThat(ResultFolder.read(out()).timings()).hasSize(2);
    assertThat(out().resolve("jmh.log")).content().doesNotContain("lock is ignored");
  }
}

package org.lasort.internal.report.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lasort.internal.report.MadeUpBenchmarkGroup.row;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.internal.report.MadeUpRun;

/** A benchmark group on the disk. */
final class JournalTest {
  @TempDir Path folder;

  @Test
  void aBenchmarkGroupIsStoredWithItsForksAndRatios() throws IOException {
    Cell cell = new Cell("class", 10, 1);
    List<Timing> group =
        List.of(
            row(cell, "fast", new Timing.Forks(List.of(50.0, 100.0), false, "scattered")),
            row(cell, "jdk-unaided", 100.0, 200.0));
    try (OutputFolder output = OutputFolder.lock(folder)) {
      Journal journal = Journal.open(output, new MadeUpRun().results().manifests().get(0));
      journal.addBenchmarkGroup(List.of(row(cell, "merge", 1.0)));
      journal.addBenchmarkGroup(group);
      assertThat(journal.finish().timings()).isEqualTo(group);
    }
    Path file = folder.resolve("timings.csv");
    assertThat(Files.readString(file).replace("\"", ""))
        .contains("50 100,false,scattered,0.5,0.5,0.5,,,");
    Files.writeString(file, Files.readString(file).replace("50 100", "50 -1"));
    assertThatThrownBy(() -> ResultFolder.read(folder)).hasMessageContaining("fork_ns");
  }

  private static Manifest withForkOption(String option) {
    Manifest run = new MadeUpRun().results().manifests().get(0);
    ObjectNode experiment = JsonNodeFactory.instance.objectNode();
    experiment.putArray("timings");
    experiment.putObject("jmh").putArray("jvmArgs").add(option);
    return new Manifest(
        run.formatVersion(),
        run.name(),
        experiment,
        run.command(),
        run.started(),
        1,
        1,
        false,
        run.environment(),
        run.algorithms(),
        run.workloads());
  }

  @Test
  void onlyARunThatHasNotEndedResumesWithAnotherHeap(@TempDir Path out) {
    try (OutputFolder locked = OutputFolder.lock(out)) {
      Journal.open(locked, withForkOption("-Xmx64m"));
      assertThatThrownBy(() -> Journal.open(locked, withForkOption("-Xint")))
          .hasMessageContaining("a different experiment");
      Results results = Journal.open(locked, withForkOption("-Xmx1g")).finish();
      assertThat(results.manifests().get(0).identity()).contains("-Xmx1g");
      assertThatThrownBy(() -> Journal.open(locked, withForkOption("-Xmx2g")))
          .hasMessageContaining("a different experiment");
    }
  }
}

package org.lasort.internal.report.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lasort.internal.report.MadeUpBenchmarkGroup.row;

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
}

package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The heap that tables need, each in a JVM of its own. */
@Tag("heavy")
class LargeTableTest {
  private static final int ROWS = 5_000_000;

  @TempDir Path folder;

  private String run(String heap, String line, Stream<String> content) throws Exception {
    Path data = Files.write(folder.resolve("t.csv"), (Iterable<String>) content::iterator);
    Path log = folder.resolve("log");
    Cli.start(log, List.of("-Xmx" + heap), line + " --dry-run --data ?", data).waitFor();
    return Files.readString(log);
  }

  @Test
  void fiveMillionRowsOfLongNumbersLoadInOneGigabyte() throws Exception {
    Stream<String> rows =
        IntStream.range(0, ROWS)
            .mapToObj(i -> "k" + i + "," + (1_700_000_000_000_000_000L + i) + "," + i / 7.0);

    assertThat(
            run(
                "1g",
                "count --key id --truth t --prediction p",
                Stream.concat(Stream.of("id,t,p"), rows)))
        .contains("5,000,000 rows used", "sorts to count");
  }

  @Test
  void aQuoteThatNeverEndsIsRefusedInASmallHeap() throws Exception {
    Stream<String> lines = Stream.generate(() -> "some words, and more").limit(ROWS);

    assertThat(run("128m", "sort", Stream.concat(Stream.of("id,text", "a,\""), lines)))
        .contains("line 2: longer than the limit");
  }
}

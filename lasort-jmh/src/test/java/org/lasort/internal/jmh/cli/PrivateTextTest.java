package org.lasort.internal.jmh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.lasort.internal.jmh.cli.PluginJar.SORTS;
import static org.lasort.internal.jmh.cli.PluginJar.sorter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.internal.report.results.ResultFolder;
import org.lasort.internal.report.results.Results;

/** No text from a table's cells, and no folder's name, reaches a site. */
final class PrivateTextTest {
  /** Every group, key and folder of the run has this in its name. */
  private static final String PRIVATE = "hush";

  @TempDir static Path shared;
  private static StoredRun run;

  @TempDir Path work;

  @BeforeAll
  static void countOnce() throws IOException {
    Path home = Files.createDirectory(shared.resolve("my hush files"));
    StringBuilder rows = new StringBuilder("query,doc,truth,guess\n");
    List<String> groups = List.of("\"z, hush\"", "\"=hush\nhush\"", "hush m");
    for (int group = 0; group < groups.size(); group++) {
      for (int row = 0; row < 3 + group; row++) {
        rows.append("%s,hush%d,%2$d,%d\n".formatted(groups.get(group), row, row % 3));
      }
    }
    Path table = Files.writeString(home.resolve("queries.csv"), rows);
    String failure = "throw new IllegalStateException(\"no /my hush/a hush/model.bin here\");";
    Path jar = PluginJar.of(home, List.of(sorter("Picky", "if (p.length < 5) " + failure + SORTS)));
    run = new StoredRun(home.resolve("out"));
    Cli counted =
        Cli.run(
            "count ? --group query --key doc --truth truth --prediction guess --reps 1 --algorithms picky,merge --plugin ? --out ?",
            "--data=" + table,
            jar,
            run.folder());
    assertThat(counted.err()).contains("picky failed");
  }

  private Path site() {
    return work.resolve("site");
  }

  private Cli publish(Path folder) {
    return Cli.run("publish ? --site ?", folder, site()).succeeds();
  }

  private Path published() throws IOException {
    try (Stream<Path> runs = Files.list(site().resolve("runs"))) {
      return runs.findFirst().orElseThrow();
    }
  }

  private List<Path> filesWithPrivateText() throws IOException {
    try (Stream<Path> files = Files.walk(site())) {
      return files
          .filter(Files::isRegularFile)
          .filter(
              file -> {
                String text = contentOf(file.toFile(), UTF_8);
                return text.contains(PRIVATE) || text.contains(shared.getFileName().toString());
              })
          .toList();
    }
  }

  @Test
  void aSiteHasGroupNumbersAndBaseNames() throws IOException {
    assertThat(publish(run.folder()).err()).isEmpty();
    assertThat(filesWithPrivateText()).isEmpty();
    Results results = ResultFolder.read(published());
    assertThat(results.counts())
        .extracting(row -> row.algorithm() + " " + row.group().name() + " " + row.items())
        .containsExactly("merge 1 4", "merge 2 5", "merge 3 3", "picky 2 5");
    assertThat(results.failures())
        .extracting(failure -> failure.message().replaceFirst(" at .*", ""))
        .containsExactlyInAnyOrder(
            "in the group 1, java.lang.IllegalStateException: no model.bin here",
            "in the group 3, java.lang.IllegalStateException: no model.bin here");
    assertThat(results.manifests().get(0).command())
        .startsWith("lasort count --data=queries.csv --group query")
        .endsWith("space.jar' --out out");

    for (Path again : List.of(run.folder(), published())) {
      Cli cli = publish(again);
      assertThat(cli.out()).startsWith("Already published");
      assertThat(cli.err()).isEmpty();
    }
  }

  @Test
  void theNameOfAGroupOnWhichEverySortFailedIsLeftOutToo() throws IOException {
    StoredRun copy = run.copyTo(work.resolve("copy"));
    copy.edit("counts.csv", ".*z, hush.*\n", "").set("counts.csv", "3");
    publish(copy.folder());
    assertThat(filesWithPrivateText()).isEmpty();
    assertThat(ResultFolder.read(published()).failures()).hasSize(2);
  }

  @Test
  void theSettingsOfTimingsHaveBaseNames() throws IOException {
    StoredRun copy = run.copyTo(work.resolve("copy"));
    copy.set(
        "seed",
        """
        1, "jmh": {"jvm": "/hush/bin/java", "profilers": ["jfr:dir=/hush/jfr;stackDepth=9"],
          "jvmArgs": ["-Xlog:gc:/hush/gc.log", "-XX:CompileCommand=print,/hush/x"]},
        "timings": [{"data": {"previous": "/hush/old.csv", "answers": "/hush/votes.csv"}}]""");
    publish(copy.folder());
    assertThat(filesWithPrivateText()).isEmpty();
    assertThat(published().resolve("results.json"))
        .content()
        .contains("\"java\"", "jfr:dir=jfr;stackDepth=9", "\"old.csv\"", "\"votes.csv\"");
  }

  @Test
  void aRunThatIsOnTheSiteAlreadyStaysWholeAndIsNamed() throws IOException {
    Path stored = run.copyTo(site().resolve("runs/earlier")).folder();
    Map<Path, String> before = StoredRun.snapshot(stored);
    Cli cli = publish(run.folder());
    assertThat(cli.out()).startsWith("Already published: " + stored);
    assertThat(cli.err()).hasLineCount(1).contains(stored + " shows the names");
    assertThat(StoredRun.snapshot(stored)).isEqualTo(before);

    assertThat(publish(Files.move(stored, work.resolve("moved"))).err()).isEmpty();
    assertThat(filesWithPrivateText()).isEmpty();
  }

  @Test
  void aPublishedRunStillMatchesItsOriginal() throws IOException {
    publish(run.folder());
    assertThat(
            Cli.run("compare ? ? --out ?", published(), run.folder(), work.resolve("page"))
                .succeeds()
                .out())
        .contains("No regression.");
    Path merged = work.resolve("merged");
    Cli.run("report ? ? --out ?", run.folder(), published(), merged).succeeds();
    assertThat(Cli.counts(merged)).isEqualTo(Cli.counts(run.folder()));
  }
}

package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.PositionalSorter;
import org.lasort.internal.jmh.catalog.Algorithms;
import org.lasort.internal.jmh.catalog.Ranker;

/** The README's code and commands work, and the manual keeps up with the product. */
class ManualTest {
  @TempDir Path folder;

  @Test
  void theLibraryExampleRunsOnCoreAlone() throws Exception {
    String core =
        Path.of(PositionalSorter.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    String example = Markdown.blocks("README.md", "java").get(0);
    String source =
        "import java.util.*; import org.lasort.*; public class Example { public static void main(String[] args) {\n"
            + example
            + "}}";
    String name = Markdown.compile(source, folder, core);

    Process process =
        new ProcessBuilder(Cli.JAVA, "-cp", core + File.pathSeparator + folder, name)
            .redirectErrorStream(true)
            .start();

    String printed = new String(process.getInputStream().readAllBytes()).strip();
    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(example.strip()).endsWith("// " + printed);
  }

  @Test
  void theReadmesCommandsAreValid() throws IOException {
    runTheReadmesCommands(" --dry-run", "expected to take");
  }

  /** Each command runs as it stands, with options added that make it small. */
  @Test
  @Tag("heavy")
  void theReadmesCommandsRun() throws IOException {
    runTheReadmesCommands(
        " --n 1000 --reps 1 --algorithms frugal --comparators long" + Cli.BRIEF, "Dashboard: ");
  }

  private void runTheReadmesCommands(String options, String expected) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("sales.csv"),
            IntStream.range(0, 50)
                .mapToObj(i -> "p" + i + "," + (i + i % 4) + "," + i)
                .collect(Collectors.joining("\n", "product,november,december\n", "\n")));
    List<String> commands =
        Markdown.blocks("README.md", "sh").stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("scripts/lasort run"))
            .map(line -> line.substring("scripts/lasort ".length()).replaceAll(" *#.*", ""))
            .toList();
    assertThat(commands).contains("run");

    for (String command : commands) {
      Path out = Files.createTempDirectory(folder, "out");
      String line = command.replace("sales.csv", "?") + options + " --out ?";
      Object[] values =
          command.contains("sales.csv") ? new Object[] {table, out} : new Object[] {out};
      assertThat(Cli.run(line, values).succeeds().out()).contains(expected);
    }
  }

  @Test
  void theReadmesSortCommandIsValid() throws IOException {
    Path table = Files.writeString(folder.resolve("papers.csv"), "id,cheap_score\na,1\nb,2\n");
    String line =
        Markdown.blocks("README.md", "sh").stream()
            .filter(block -> block.startsWith("scripts/lasort sort "))
            .findFirst()
            .orElseThrow();
    String command =
        line.strip().substring("scripts/lasort ".length()).replaceAll("papers.csv|\"[^\"]*\"", "?");

    assertThat(Cli.run(command + " --dry-run", table, "true").succeeds().out()).contains("2 rows");
  }

  @Test
  void theExampleExperimentsAreValid() throws IOException {
    Path example =
        Files.writeString(
            folder.resolve("example.json"), Markdown.blocks("docs/experiments.md", "json").get(0));
    try (Stream<Path> files = Files.list(Markdown.ROOT.resolve("docs/experiments"))) {
      // Some are for more items than the tests' heap holds.
      Stream.concat(Stream.of(example), files)
          .forEach(
              file ->
                  assertThat(Cli.run("run ? --n 100 --dry-run", file).succeeds().out())
                      .contains("expected to take"));
    }
  }

  @Test
  void theTableOfAlgorithmsHasEveryOne() throws IOException {
    assertThat(Files.readString(Markdown.ROOT.resolve("docs/algorithms.md")))
        .contains(Algorithms.all().stream().map(each -> "`" + each.id() + "`").toList())
        .contains(Ranker.all().stream().map(each -> "`" + each.id() + "`").toList());
  }

  @Test
  void theReadmeListsEveryPageAndNoLinkIsBroken() throws IOException {
    Path readme = Markdown.ROOT.resolve("README.md");
    try (Stream<Path> files = Files.list(Markdown.ROOT.resolve("docs"))) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".md")).toList();
      assertThat(Files.readString(readme))
          .contains(pages.stream().map(page -> "(docs/" + page.getFileName() + ")").toList());
      for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
        Pattern.compile("]\\(([^)#:]+)[)#]")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
      }
    }
  }
}

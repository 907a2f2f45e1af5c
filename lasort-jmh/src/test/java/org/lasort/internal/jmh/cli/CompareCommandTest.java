package org.lasort.internal.jmh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code lasort compare}, as a CI job sees it. */
final class CompareCommandTest {
  @TempDir static Path shared;
  private static StoredRun old;

  @TempDir Path work;

  @BeforeAll
  static void countOnce() {
    old = StoredRun.count(shared.resolve("old"), "");
  }

  private static String group(int ns) {
    String row = "class,100,0.5,%s,long,%2$d,1,,,,A,%2$d %2$d %2$d,true,input,,,,,,";
    return String.join("\n", "", row.formatted("fast", ns), row.formatted("jdk-unaided", 2000), "");
  }

  private StoredRun copy(String name) throws IOException {
    return old.copyTo(work.resolve(name));
  }

  private Cli compare(StoredRun before, StoredRun after, String options) {
    return Cli.run(
        "compare ? ? --out ? " + options, before.folder(), after.folder(), work.resolve("page"));
  }

  @Test
  void theSameCommandAgainChangesNothing() {
    Cli cli = compare(old, StoredRun.count(work.resolve("new"), ""), "").succeeds();
    assertThat(cli.out()).contains("Counts: 2 unchanged.", "No regression.");
    assertThat(cli.err()).isEmpty();
  }

  @Test
  void aRegressionExitsWithOneAndAGainWithZero() throws IOException {
    StoredRun worse = copy("new").withCount(9999);
    Cli cli = compare(old, worse, "");
    assertThat(cli.exitCode()).isOne();
    assertThat(cli.out()).containsPattern("worse .*% +fast +class 0.5").contains("1 regression.");
    assertThat(work.resolve("page/index.html")).content(UTF_8).contains("1 regression");
    compare(worse, old, "").succeeds();
    assertThat(work.resolve("page/index.html")).content(UTF_8).contains("No regression");
  }

  @Test
  void theThresholdIsFivePercentUnlessSet() throws IOException {
    StoredRun before = copy("a").edit("timings.csv", "\n", group(1000));
    StoredRun after = copy("b").edit("timings.csv", "\n", group(1060));
    assertThat(compare(before, after, "").exitCode()).isOne();
    compare(before, after, "--threshold 6.5").succeeds();
    for (String bad : List.of("-1", "NaN", "Infinity", "much")) {
      compare(before, after, "--threshold " + bad).isRefused("--threshold");
    }
  }

  @Test
  void anotherMachineOrJvmIsWarnedOf() throws IOException {
    StoredRun moved = copy("new").set("jvm", "\"Other VM 99\"").set("cpu", "\"Abacus\"");
    assertThat(compare(old, moved, "").succeeds().err())
        .contains("JVMs differ", "Other VM 99", "machines differ", "Abacus");
  }

  @Test
  void withoutOutThePageHarmsNeitherRun() throws IOException {
    Map<Path, String> before = StoredRun.snapshot(old.folder());
    String out = Cli.run("compare ? ?", old.folder(), old.folder()).succeeds().out();
    Path page = Path.of(out.substring(out.indexOf("Page: ") + "Page: ".length()).strip());
    assertThat(page).content(UTF_8).contains("No regression");
    assertThat(StoredRun.snapshot(old.folder())).isEqualTo(before);
    Files.delete(page);
    Files.delete(page.resolveSibling(".lock"));
    Files.delete(page.getParent());
  }

  @Test
  void noOtherPageIsReplaced() throws IOException {
    Cli.run("compare ? ? --out ?", old.folder(), old.folder(), old.folder())
        .isRefused("result folder", "--out");
    Path page = Files.createDirectory(work.resolve("page")).resolve("index.html");
    Files.writeString(page, "mine");
    compare(old, old, "").isRefused("index.html", "--out");
    assertThat(page).hasContent("mine");
  }

  @Test
  void badInputExitsWithTwoAndWritesNothing() throws IOException {
    compare(old, new StoredRun(work.resolve("nowhere")), "").isRefused("does not exist");
    compare(copy("cut").edit("counts.csv", "class.*\n$", ""), old, "").isRefused("cut off");
    StoredRun other = copy("other");
    Files.writeString(
        other.folder().resolve("counts.csv"), Cli.counts(old.folder()).replace("class", "decay"));
    compare(old, other, "").isRefused("nothing in common");
    assertThat(work.resolve("page")).doesNotExist();
  }

  @Test
  void aShardOrAnUnfinishedRunIsRefusedOnEitherSide() throws IOException {
    StoredRun shard = copy("shard").set("shards", "2");
    StoredRun unfinished = copy("unfinished").set("complete", "false");
    compare(old, shard, "").isRefused("1 of 2 shards");
    compare(shard, old, "").isRefused("1 of 2 shards");
    compare(old, unfinished, "").isRefused("has not ended");
    compare(unfinished, old, "").isRefused("has not ended");
    assertThat(work.resolve("page")).doesNotExist();
  }
}

package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** {@code lasort sort} when the judge, the disk or lasort itself gives out. */
@EnabledOnOs(OS.LINUX)
final class SortFailuresTest extends SortFixture {
  private static final String HANG = "sleep 600 & echo $! >> pids; wait";

  @Test
  void aJudgeThatFailsOnItsLastTryEndsTheRunWithItsErrorsAndTheRunCanGoOn() throws Exception {
    String fault = "if [ $n -eq 13 ]; then printf 'quota\\033[31m exceeded\\n' >&2; exit 7; fi";
    Cli run = sort(fault, "--budget 13");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err())
        .doesNotContain("\u001b")
        .contains("judge: quota [31m exceeded\n", "lasort: the judge failed", "exit code 7");
    assertThat(answersGiven()).isEqualTo(12);
    assertThat(out).doesNotExist();

    sort(fault, "").succeeds();
    assertRanked(ROWS);
    assertNoChildIsLeft();
  }

  @Test
  void aStreamIsAppendedToAndTheAnswersGoToTheCurrentFolder() throws Exception {
    Files.writeString(data, "id,value,guess\na\u001b,1,1\nb,2,2\n");
    Path log = Files.writeString(folder.resolve("old.log"), "kept\n");
    ProcessBuilder run = Cli.process(log, List.of(), SORT, data, judge(""), "/dev/stdout");
    run.directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));

    assertThat(run.start().waitFor()).isZero();
    assertThat(log).content().startsWith("kept\n").contains("rank,id,value,guess\n1,a\u001b,1,1\n");
    assertThat(folder.resolve("rows.answers.csv")).exists();
  }

  @Test
  void anArgumentThatTheLocaleCannotHoldIsRefused() throws Exception {
    ProcessBuilder run =
        Cli.process(folder.resolve("log"), List.of(), "sort --exact --data ? --judge", data);
    run.command()
        .addAll(0, List.of("sh", "-c", "exec \"$@\" \"$(printf 'echo \\303\\266')\"", "sh"));
    run.directory(folder.toFile()).environment().put("LC_ALL", "C");

    assertThat(run.start().waitFor()).isEqualTo(2);
    assertThat(lines("log")).singleElement().asString().contains("UTF-8 locale");
  }

  @Test
  void aFinishedRankingIsPrintedOnAFullDisk() throws Exception {
    Files.writeString(data, "id\nb\na\n");
    String stored = "first,second,winner\na,b,first\n";
    Files.writeString(answers, stored);
    ProcessBuilder run =
        Cli.process(
            folder.resolve("log"),
            List.of("-XX:-UsePerfData"),
            "sort --exact --data ? --key id --judge false --answers ?",
            data,
            answers);
    run.command().addAll(0, List.of("sh", "-c", "ulimit -S -f 0 && exec \"$@\"", "sh"));
    Process process = run.redirectOutput(ProcessBuilder.Redirect.PIPE).start();

    assertThat(process.inputReader().lines()).containsSequence("rank,id", "1,a", "2,b");
    assertThat(process.waitFor()).isZero();
    assertThat(answers).hasContent(stored);
  }

  @Test
  void killsAtSeveralPointsRepeatOnlyTheQuestionsInFlight() throws Exception {
    int inFlight = 0;
    for (int point : new int[] {0, 7, 30}) {
      int before = lines("pids").size();
      Process run =
          Cli.start(
              folder.resolve("log"),
              List.of(),
              SORT + "--jobs 2 --reuse-answers",
              data,
              judge("if [ $n -gt " + point + " ]; then " + HANG + "; fi"),
              out);
      await(() -> lines("pids").size() == before + 4);
      Cli second = Cli.run(SORT, data, "false", out);
      assertThat(second.exitCode()).isEqualTo(2);
      assertThat(second.err()).contains("another lasort is writing to " + answers);
      if (point == 7) {
        run.destroy();
      } else {
        run.destroyForcibly();
      }
      run.waitFor();
      inFlight += 2;

      assertNoChildIsLeft();
      assertThat(out).doesNotExist();
      assertThat(lines("questions")).hasSize(answersGiven() + inFlight);
      assertThat(String.join(" ", lines("log")).contains("Interrupted")).isEqualTo(point == 7);
    }
    sort("", "--reuse-answers").succeeds();
    assertRanked(ROWS);
    assertThat(lines("questions")).hasSize(answersGiven() + inFlight);
  }

  @Test
  void aFullDiskEndsTheRunAndLosesOnlyTheAnswerThatDidNotFit() throws Exception {
    writeRows(IntStream.range(0, 8));
    Files.writeString(answers, "first,second,winner\n" + "gone,too,tie\n".repeat(15));
    ProcessBuilder limited =
        Cli.process(
            folder.resolve("log"),
            List.of("-XX:-UsePerfData"),
            SORT,
            data,
            "ulimit -f unlimited; " + judge(""),
            out);
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -S -f 2 && exec \"$@\"", "sh"));

    assertThat(limited.start().waitFor()).isEqualTo(1);
    assertThat(String.join(" ", lines("log"))).contains("cannot write", "the same command resumes");
    assertThat(answers).content().endsWith("\n");
    sort("", "--reuse-answers").succeeds();
    assertRanked(8);
    assertThat(lines("questions")).hasSize(answersGiven() - 15 + 1);
  }
}

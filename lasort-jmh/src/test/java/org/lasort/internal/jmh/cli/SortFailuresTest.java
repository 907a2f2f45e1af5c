package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lasort sort} when the judge, the disk or lasort itself gives out. */
@EnabledOnOs(OS.LINUX)
final class SortFailuresTest extends SortFixture {
  private static final String HANG = "sleep 600 & echo $! >> pids; wait";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "exit 3 # exit code 3",
        HANG + " # no answer within 1 s",
        "echo maybe # printed \"maybe\"",
        "printf 'tie\\ntie\\n' # beside its answer",
        "yes | tr -d '\\n' # printed \"yyy"
      },
      quoteCharacter = '~')
  void aJudgeThatFailsOnceIsRestarted(String fault, String message) throws Exception {
    Cli run = sort("if [ $n -eq 9 ]; then " + fault + "; fi", "--timeout 1").succeeds();

    assertThat(run.err()).contains("restarting the judge", message);
    assertRanked(ROWS);
    assertThat(lines("questions")).hasSize(answersGiven() + 1);
    assertNoChildIsLeft();
  }

  @Test
  void aJudgeThatKeepsFailingEndsTheRunWithItsErrorsAndTheRunCanGoOn() throws Exception {
    Cli run =
        sort("if [ $n -gt 12 ]; then printf 'quota\\033[31m\\nexceeded\\n' >&2; exit 7; fi", "");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err())
        .doesNotContain("\u001b")
        .endsWith(
            "lasort: the judge failed 4 times on one question: it ended with exit code 7. Its standard error ends with: quota [31m | exceeded\n");
    assertThat(answersGiven()).isEqualTo(12);
    assertThat(out).doesNotExist();
    sort("", "").succeeds();
    assertRanked(ROWS);
    assertThat(lines("questions")).hasSize(answersGiven() + 4);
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
              SORT + "--jobs 2",
              data,
              judge("if [ $n -gt " + point + " ]; then " + HANG + "; fi"),
              out);
      await(() -> lines("pids").size() == before + 4);
      Cli second = sort("", "");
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
    sort("", "").succeeds();
    assertRanked(ROWS);
    assertThat(lines("questions")).hasSize(answersGiven() + inFlight);
  }

  @Test
  void aFullDiskEndsTheRunAndLosesOnlyTheAnswerThatDidNotFit() throws Exception {
    writeRows(IntStream.range(0, 8));
    Files.writeString(answers, "first,second,winner\n" + "gone,too,tie\n".repeat(76));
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
    sort("", "").succeeds();
    assertRanked(8);
    assertThat(lines("questions")).hasSize(answersGiven() - 76 + 1);
  }
}

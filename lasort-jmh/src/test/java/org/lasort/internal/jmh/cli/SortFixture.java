package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A table, a judge that is a real shell script, and runs of {@code lasort sort} on them. */
abstract class SortFixture {
  static final int ROWS = 30;
  static final String SORT = "sort --exact --data ? --key id --prediction guess --judge ? --out ? ";

  @TempDir Path folder;
  Path data;
  Path out;
  Path answers;

  @BeforeEach
  void writeTable() throws IOException {
    data = folder.resolve("rows.csv");
    out = folder.resolve("best.csv");
    answers = folder.resolve("best.answers.csv");
    writeRows(IntStream.range(0, ROWS).map(row -> row * 7 % ROWS));
  }

  void writeRows(IntStream values) throws IOException {
    Files.writeString(
        data,
        values
            .mapToObj(value -> "k%d,%d,%d\n".formatted(value, value, value + value * 5 % 11))
            .collect(Collectors.joining("", "id,value,guess\n", "")));
  }

  /**
   * A judge that prefers the lesser value, and logs each question and its own process. {@code
   * before} runs ahead of each answer, with the number of questions so far in {@code $n}.
   */
  String judge(String before) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("judge.sh"),
            """
            cd '%s'
            echo $$ >> pids
            n=$(cat questions 2>/dev/null | wc -l)
            while read -r line; do
              printf '%%s\\n' "$line" >> questions
              n=$((n + 1))
              a=${line#*\\"value\\":\\"}; b=${a#*\\"value\\":\\"}; a=${a%%%%\\"*}; b=${b%%%%\\"*}
              %s
              if [ "$a" -lt "$b" ]; then echo first; elif [ "$a" -gt "$b" ]; then echo second; else echo tie; fi
            done
            """
                .formatted(folder, before));
    return "sh '" + script + "'";
  }

  Cli sort(String before, String options) throws IOException {
    return Cli.run(SORT + options, data, judge(before), out);
  }

  List<String> lines(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  int answersGiven() throws IOException {
    return Math.max(0, lines(answers.getFileName().toString()).size() - 1);
  }

  void assertRanked(int places) throws IOException {
    assertThat(Files.readAllLines(out).stream().map(row -> row.replaceFirst(",[^,]*$", "")))
        .containsExactlyElementsOf(
            Stream.concat(
                    Stream.of("rank,id,value"),
                    IntStream.range(0, places)
                        .mapToObj(value -> (value + 1) + ",k" + value + "," + value))
                .toList());
  }

  /** Waits for something that another process brings about. */
  static void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("time left").isPositive();
      Thread.sleep(20);
    }
  }

  void assertNoChildIsLeft() throws Exception {
    assertThat(lines("pids")).isNotEmpty();
    for (String pid : lines("pids")) {
      // A zombie has no command.
      await(
          () ->
              ProcessHandle.of(Long.parseLong(pid.strip()))
                  .flatMap(process -> process.info().command())
                  .isEmpty());
    }
  }
}

package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's mistake gets one line and exit code 2, before any work. */
class MistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      count --workload clas                                       | did you mean "class"
      count --workload class --algorithms frugl                   | did you mean "frugal"
      time --workload class --comparators colator                 | did you mean "collator"
      run quik                                                    | did you mean "quick"
      run missing.json                                            | no such file
      cuont                                                       | did you mean "count"
      count --workload class --rep 3                              | did you mean "--reps"
      count --workload class --levels 1.5                         | 1.5
      count --workload decay --levels NaN                         | finite
      count --workload class --n 0                                | n must be at least 1
      count --workload class --n many                             | is not an int
      count --workload class --n 2000000000                       | -Xmx
      time --workload class --n 2000000000                        | -Xmx
      count --workload class --reps 0                             | reps must be from 1
      count --workload class --reps 100000                        | the limit is
      count --workload class --threads 0                          | --threads must be from 1
      count --workload class --shard 4/3                          | K from 1 to N
      count --workload class --n 50000 --algorithms hedge-exact   | too slow
      count --workload class --algorithms jdk-collation-keys      | cannot run here
      count                                                       | --workload ID or --data FILE
      count --workload class --truth a                            | add --data
      count --data missing.csv --truth a --prediction b           | missing.csv
      run smoke --workload class                                  | not both
      count --workload class --plugin missing.jar                 | no plug-in file
      time --workload class --forks 0                             | forks must be at least 1
      time --workload class --profiler none                       | profiler none
      time --workload class --jvm missing                         | not a program
      time --workload class --jvm-arg=-Xnonsense                  | does not start
      count --data t.csv --truth a --prediction b --id ../mine    | cannot be the id
      report missing                                              | does not exist
      """)
  void onTheCommandLine(String line, String cause) {
    Path out = folder.resolve("out");

    Cli.run(line + " --out ?", out).isRefused(cause);

    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                                   | is empty
      {"counts": [{"workload": "class"                     | not valid JSON
      {} {}                                                | not valid JSON
      [1]                                                  | expected an object
      {}                                                   | nothing to run
      {"seed": 1, "seed": 2}                               | Duplicate field
      {"formatVersion": 2, "future": 1}                    | use a newer lasort
      {"count": []}                                        | line 1, count: unknown key "count"; did you mean "counts"
      {"counts": [{"workload": "class",~"rep": 3}]}        | line 2, counts[0].rep: unknown key "rep"; did you mean "reps"
      {"counts": [{"workload": "class",~~"n": [9, "10"]}]} | line 3, counts[0].n[1]: expected a whole number up to 2147483647, not "10"; leave out the quotes
      {"counts": [{"workload": "class", "n": 1.5}]}        | expected a whole number
      {"counts": [{"workload": "class", "n": 3e9}]}        | up to 2147483647
      {"counts": [{"n": 10}]}                              | either "workload" or "data"
      {"counts": [{"data": {"truth": "a"}}]}               | add "file"
      {"timings": [~{"workload": "decai"}]}                | line 2, timings[0]: unknown workload "decai"; did you mean "decay"
      {"timings": [{"workload": "class"}], "jmh": 3}       | jmh: expected an object
      {"timings": {"workload": "class",~"reps": 3}}        | line 2, timings.reps: "reps" has no meaning in "timings"
      {"counts": [{"workload": ["class", null]}]}          | counts[0].workload[1]: expected a value, not null
      {"counts": [{"workload": "class", "levels": ""}]}    | counts[0].levels: expected a number
      {"counts": [{"data": {"fiel": "a.csv"}}]}            | counts[0].data.fiel: unknown key "fiel"; did you mean "file"
      {"counts": [{"data": {"file": "a", "header": 1}}]}   | data.header: expected true or false
      {"counts": ["class"]}                                | counts[0]: expected an object
      {"jmh": {~"layout": "scatered"}}                     | line 2, jmh.layout: unknown layout
      """)
  void inAnExperimentFile(String json, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.json"), json.replace('~', '\n'));

    Cli.run("run ? --out ?", file, folder.resolve("out")).isRefused("mine.json", cause);
  }

  @Test
  void anExperimentFilePastTheLimits() throws IOException {
    Cli.run("run ?", Files.writeString(folder.resolve("deep.json"), "[".repeat(10_000)))
        .isRefused("nesting");
    Cli.run("run ?", Files.writeString(folder.resolve("big.json"), " ".repeat(2 << 20)))
        .isRefused("1 MiB");
  }

  @Test
  void anExperimentFileInALegacyEncoding() throws IOException {
    Path file =
        Files.write(
            folder.resolve("mine.json"), "{\n\"name\": \"caf\u00e9\"}".getBytes("windows-1252"));

    Cli.run("run ?", file).isRefused("mine.json", "save the file as UTF-8", "line 2");
  }

  @Test
  void aFolderThatCannotBeWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "mine");

    Cli.run("count --workload class --out ?", file.resolve("out"))
        .isRefused("cannot write to", "another folder");
    Cli.run("count --workload class --out ?", file).isRefused("cannot write to");
    assertThat(file).hasContent("mine");
  }

  @Test
  void aUsersControlCharactersDoNotReachTheTerminal() {
    Cli.run("count --workload ?", "a\nb\u001b[2J").isRefused("a b [2J");
  }
}

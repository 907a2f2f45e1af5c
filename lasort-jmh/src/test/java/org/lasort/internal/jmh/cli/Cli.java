package org.lasort.internal.jmh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line. */
record Cli(int exitCode, String out, String err) {
  /** JMH at its briefest: these tests check that a timing is made, never what it is. */
  static final String BRIEF =
      " --forks 1 --warmup-iterations 0 --iterations 1 --iteration-millis 10";

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs the words of the line, with each {@code ?} replaced by the next value. */
  static Cli run(String line, Object... values) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Lasort.run(
            new PrintWriter(out), new PrintWriter(err), words(line, values).toArray(String[]::new));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** Starts the line in a JVM of its own, whose output goes to {@code log}. */
  static Process start(Path log, List<String> jvmOptions, String line, Object... values)
      throws IOException {
    return process(log, jvmOptions, line, values).start();
  }

  static ProcessBuilder process(Path log, List<String> jvmOptions, String line, Object... values) {
    List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Lasort.class.getName()));
    command.addAll(words(line, values));
    return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
  }

  private static List<String> words(String line, Object... values) {
    var remaining = Arrays.asList(values).iterator();
    return Stream.of(line.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.equals("?") ? remaining.next().toString() : word)
        .toList();
  }

  static String counts(Path folder) throws IOException {
    return Files.readString(folder.resolve("counts.csv"));
  }

  Cli succeeds() {
    assertThat(exitCode).as(err).isZero();
    return this;
  }

  /** Checks for exit code 2 and a single line that holds these words. */
  void isRefused(String... words) {
    assertThat(err).hasLineCount(1).startsWith("lasort: ").contains(words);
    assertThat(exitCode).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}

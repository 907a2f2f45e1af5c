package org.lasort.internal.judge;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.internal.io.answers.Answer;
import org.lasort.internal.io.answers.AnswerStore;

/** A table of ids and values, a judge that is a real shell script, and runs on them. */
abstract class JobFixture {
  static final int ROWS = 8;
  static final List<String> RISING =
      IntStream.range(0, ROWS).mapToObj(value -> "k" + value).toList();

  @TempDir Path folder;
  Options options;
  Path script;
  Transcript said;

  @BeforeEach
  void writeTableAndJudge() throws IOException {
    options = new Options(folder.resolve("rows.csv"));
    options.key = "id";
    script = folder.resolve("judge.sh");
    options.judge = "sh '" + script + "'";
    writeRows(row -> row);
    writeJudge("", "");
  }

  /** The rows k0, k1 and so on, shuffled. */
  void writeRows(IntUnaryOperator value) throws IOException {
    Files.writeString(
        options.data,
        IntStream.range(0, ROWS)
            .map(at -> at * 3 % ROWS)
            .mapToObj(row -> "k" + row + "," + value.applyAsInt(row) + "\n")
            .collect(Collectors.joining("", "id,value\n", "")));
  }

  /**
   * A judge that prefers the lesser value. {@code each} runs before each answer, with the two
   * values in $a and $b, the answer in $w, and the number of questions of all runs so far in $n.
   */
  void writeJudge(String each, String atEnd) throws IOException {
    Files.writeString(
        script,
        """
        cd '%s'
        while read -r line; do
          printf '%%s\\n' "$line" >> questions
          n=$(wc -l < questions)
          a=${line#*\\"value\\":\\"}; b=${a#*\\"value\\":\\"}; a=${a%%%%\\"*}; b=${b%%%%\\"*}
          if [ "$a" -lt "$b" ]; then w=first; else w=second; fi
          %s
          echo $w
        done
        %s
        """
            .formatted(folder, each, atEnd));
  }

  /** Runs with no pauses between tries, and returns the ids in their order. */
  List<String> run() throws InterruptedException {
    said = new Transcript();
    StringWriter out = new StringWriter();
    List<Duration> pauses = Collections.nCopies(ProgramJudge.RETRY_PAUSES.size(), Duration.ZERO);
    new SortJob(options.build(), said, pauses).run(new PrintWriter(out));
    return out.toString().lines().skip(1).map(line -> line.split(",")[1]).toList();
  }

  List<String> questions() throws IOException {
    Path log = folder.resolve("questions");
    return Files.exists(log) ? Files.readAllLines(log) : List.of();
  }

  List<Answer> stored() {
    return AnswerStore.read(options.answers).answers();
  }
}

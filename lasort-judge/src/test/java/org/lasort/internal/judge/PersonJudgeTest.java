package org.lasort.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jline.terminal.Size;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lasort.internal.io.answers.AnswerStore;
import org.lasort.internal.io.table.Dialect;
import org.lasort.internal.io.table.TableReader;

/** A person at a terminal. */
final class PersonJudgeTest {
  private static final String LONG = "word ".repeat(400).strip();

  @TempDir Path folder;
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();

  private List<String> answersAfter(String keys) throws IOException {
    Path list = Files.writeString(folder.resolve("t.txt"), "a\u001b[2Jb\n" + LONG + "\nc\nd\ne\n");
    TextTable rows = TextTable.read(TableReader.openList(list, Dialect.DETECTED));
    DumbTerminal terminal =
        new DumbTerminal(
            "test", "dumb", new ByteArrayInputStream(keys.getBytes(UTF_8)), shown, UTF_8);
    terminal.setSize(new Size(80, 12));
    try (AnswerStore store = AnswerStore.open(folder.resolve("answers.csv"));
        QuestionScreen screen = new QuestionScreen(terminal)) {
      Supplier<JudgedTable> table = () -> new JudgedTable(rows, 5, false, false, store.answers());
      new PersonJudge(screen, table.get(), store, table).run(Long.MAX_VALUE);
    }
    return Files.readAllLines(folder.resolve("answers.csv")).stream().skip(1).toList();
  }

  @Test
  void oneKeyAnswersAndUndoAsksTheSamePairAgainEvenInALaterRun() throws IOException {
    List<String> first = answersAfter("ux\u001b[15~\u001b[Dr\u001b[Aq");
    assertThat(first).hasSize(2);
    assertThat(first.get(0)).endsWith(",first");
    assertThat(first.get(1)).endsWith(",second");

    assertThat(answersAfter("ut"))
        .containsExactly(first.get(0), first.get(1).replaceFirst("second$", "tie"));
    assertThat(answersAfter("\u001bOC".repeat(10)).size()).isBetween(4, 8);
    assertThat(shown.toString(UTF_8))
        .contains("none to take back", "a\\u001b[2Jb", "word word", "...")
        .doesNotContain("\u001b");
  }
}

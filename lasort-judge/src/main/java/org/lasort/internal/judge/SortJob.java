package org.lasort.internal.judge;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.Plural;
import org.lasort.internal.io.TerminalText;
import org.lasort.internal.io.answers.Answer;
import org.lasort.internal.io.answers.AnswerStore;
import org.lasort.internal.io.table.Columns;
import org.lasort.internal.io.table.TableReader;

/**
 * One run of {@code lasort sort}: it reads the rows and the stored answers, asks the judge what is
 * still needed, and writes the rows in order.
 */
public final class SortJob {
  private final SortOptions options;
  private final SortListener listener;
  private final SortFiles files;
  private final TextTable rows;
  private final int places;

  /** Ends the judge that is at work, if there is one. */
  private volatile Runnable stopJudge = () -> {};

  /** Checks the files and reads the rows, before any question is paid for. */
  public SortJob(SortOptions options, SortListener listener) {
    this.options = options;
    this.listener = listener;
    files = SortFiles.of(options.data(), options.out(), options.answers());
    Columns columns =
        new Columns(
            Stream.ofNullable(options.prediction()).toList(),
            Stream.ofNullable(options.key()).toList());
    rows =
        TextTable.read(
            options.list()
                ? TableReader.openList(options.data(), options.dialect())
                : TableReader.open(options.data(), columns, options.dialect()));
    places = Math.min(options.top(), rows.items().size());
    rows.notes().forEach(listener::say);
  }

  /** Says how many questions a run would ask. It asks and writes nothing. */
  public String estimate() {
    AnswerStore.Content content = AnswerStore.read(files.answers());
    content.notes().forEach(listener::say);
    return messages(resume(content.answers()))
        .estimate(options.jobs(), options.prediction() != null);
  }

  /**
   * Ranks the rows, and writes them to their file or to standard output.
   *
   * @throws JudgeFailure if the judge has failed too often
   */
  public void run(PrintWriter standardOutput) throws InterruptedException {
    try (AnswerStore store = AnswerStore.open(files.answers())) {
      store.notes().forEach(listener::say);
      JudgedTable table = resume(store.answers());
      new RowDigests(files.answers()).update(rows);
      int answersBefore = table.answers();
      if (!table.ranking().isDone()) {
        String command = options.judge();
        table = command == null ? askPerson(table, store) : askProgram(command, table, store);
      }
      files.write(RankedRows.csv(rows, table.ranking().order(), places), standardOutput);
      listener.say(messages(table).summary(answersBefore));
    }
  }

  /** Ends the judge's processes, or gives the terminal back. It is for a shutdown hook. */
  public void abort() {
    stopJudge.run();
  }

  /** Tells the user that nothing is lost. */
  public String howToResume() {
    return "The answers so far are in "
        + files.answers()
        + ", and the same command goes on from them.";
  }

  private JudgedTable replay(List<Answer> answers) {
    try {
      return new JudgedTable(rows, places, options.descending(), options.bothWays(), answers);
    } catch (IllegalArgumentException tooMany) {
      throw new InputException(
          options.data() + " has too many rows: " + tooMany.getMessage(), tooMany);
    }
  }

  private JudgedTable resume(List<Answer> answers) {
    JudgedTable table = replay(answers);
    listener.say(
        Plural.of(rows.items().size(), "row")
            + (answers.isEmpty()
                ? "; the answers go to "
                : "; going on from " + Plural.of(table.answers(), "answer") + " in ")
            + files.answers().toAbsolutePath().normalize());
    if (table.unmatched() > 0) {
      listener.say(
          "Warning: %s on rows that are gone%s: kept in the file, and not used."
              .formatted(
                  Plural.of(table.unmatched(), "answer"),
                  options.key() == null ? " or have changed" : ""));
    }
    List<String> changed = new RowDigests(files.answers()).changed(rows, answers);
    if (!changed.isEmpty()) {
      listener.say(
          "Warning: the text of %s has changed since the last run: %s. The old answers still count; delete their lines to have them asked again."
              .formatted(Plural.of(changed.size(), "row"), TerminalText.quoteAll(changed)));
    }
    return table;
  }

  private SortMessages messages(JudgedTable table) {
    return new SortMessages(table, rows.items().size(), places);
  }

  private JudgedTable askProgram(String command, JudgedTable table, AnswerStore store)
      throws InterruptedException {
    try (ProgramJudge judge = new ProgramJudge(command, options, table, store, listener)) {
      stopJudge = judge::abort;
      judge.run();
    }
    return table;
  }

  private JudgedTable askPerson(JudgedTable table, AnswerStore store) {
    try (QuestionScreen screen = QuestionScreen.open()) {
      stopJudge = screen::close;
      return new PersonJudge(screen, table, store, () -> replay(store.answers()))
          .run(options.budget());
    }
  }
}

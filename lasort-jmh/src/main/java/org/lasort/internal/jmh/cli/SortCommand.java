package org.lasort.internal.jmh.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lasort.internal.generators.tables.Names;
import org.lasort.internal.generators.tables.TextTable;
import org.lasort.internal.io.InputException;
import org.lasort.internal.jmh.experiment.RankingGoals;
import org.lasort.internal.jmh.judge.AnswerStore;
import org.lasort.internal.jmh.judge.JudgeFailure;
import org.lasort.internal.jmh.judge.JudgedTable;
import org.lasort.internal.jmh.judge.PersonJudge;
import org.lasort.internal.jmh.judge.ProgramJudge;
import org.lasort.internal.jmh.judge.QuestionScreen;
import org.lasort.internal.jmh.judge.RankedRows;
import org.lasort.internal.jmh.judge.RowDigests;
import org.lasort.internal.report.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lasort sort}. */
@Command(
    name = "sort",
    description = {
      "Ranks a table or a list with a program or a person as the judge, in few questions.",
      "Every answer is kept, so the same command goes on after any stop."
    },
    footer = {
      "%nA judge reads a line {\"first\": ROW, \"second\": ROW}, and writes a line: first, second or tie.",
      "%nExamples:",
      "  lasort sort --data films.txt --ask",
      "  lasort sort --data papers.csv --key id --prediction cheap_score --descending --top 10 \\",
      "      --judge \"python3 judge.py\" --jobs 8 --out best.csv"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec and the required option.
final class SortCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 1024;

  /** As many changed rows are named. */
  private static final int MOST_NAMED = 10;

  @Spec CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      required = true,
      description = "A table, or a list with an item on each line.")
  Path data;

  @Option(
      names = "--key",
      paramLabel = "COLUMN",
      description = "The column by which answers name a row. Default: its whole text.")
  @Nullable String key;

  @Option(
      names = "--prediction",
      paramLabel = "COLUMN",
      description = "A column that roughly has the order, with low values at the top.")
  @Nullable String prediction;

  @Option(names = "--descending", description = "High predictions are at the top.")
  boolean descending;

  @Option(names = "--top", paramLabel = "K", description = "Only the first K places. Default: all.")
  String topOption = "all";

  @Option(
      names = "--budget",
      paramLabel = "QUESTIONS",
      description = "Stop after so many questions in this run, and write the best guess.")
  long budget = Long.MAX_VALUE;

  @Option(
      names = "--judge",
      paramLabel = "COMMAND",
      description = "A shell command that answers the questions.")
  @Nullable String judge;

  @Option(
      names = "--jobs",
      paramLabel = "J",
      description = "Copies of the judge, each with one question at a time. Default: 1.")
  int jobs = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long the judge may take for a question. Default: 300.")
  double timeout = 300;

  @Option(names = "--ask", description = "You are the judge, with one key for each question.")
  boolean ask;

  @Option(
      names = "--both-ways",
      description =
          "Ask each pair both ways round. If the answers cancel out, the prediction decides.")
  boolean bothWays;

  @Option(
      names = "--answers",
      paramLabel = "FILE",
      description = "Where the answers are kept. Default: NAME.answers.csv beside the output.")
  @Nullable Path answers;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The rows in order, as CSV. Default: standard output.")
  @Nullable Path out;

  @Option(names = "--dry-run", description = "Estimate the questions; ask and write nothing.")
  boolean dryRun;

  @Option(names = "--list", description = "Each line is an item, whatever it looks like.")
  boolean list;

  @Mixin DialectOptions form = new DialectOptions();

  private int top;

  @Override
  public Integer call() throws InterruptedException {
    check();
    top = RankingGoals.parse("--top", topOption);
    SortFiles files = SortFiles.of(data, out, answers);
    TextTable rows =
        list
            ? TextTable.list(data, form.encoding)
            : TextTable.load(data, key, prediction, form.dialect());
    rows.notes().forEach(this::say);
    if (dryRun) {
      AnswerStore.Content content = AnswerStore.read(files.answers());
      content.notes().forEach(this::say);
      JudgedTable table = resume(rows, content.votes(), files.answers());
      Lasort.print(
          spec.commandLine().getOut(), messages(table, rows).estimate(jobs, prediction != null));
      return ExitCode.OK;
    }
    try (AnswerStore store = AnswerStore.open(files.answers())) {
      store.notes().forEach(this::say);
      JudgedTable table = resume(rows, store.votes(), files.answers());
      new RowDigests(files.answers()).update(rows);
      int before = table.answers();
      if (!table.ranking().isDone()) {
        table =
            judge == null ? askPerson(table, rows, store) : askProgram(judge, table, rows, store);
      }
      files.write(
          RankedRows.csv(rows, table.ranking().order(), places(rows)), spec.commandLine().getOut());
      say(messages(table, rows).summary(before));
      return ExitCode.OK;
    } catch (JudgeFailure e) {
      say(
          "The answers so far are in "
              + files.answers()
              + ", and the same command goes on from them.");
      say("lasort: " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private void check() {
    require(ask != (judge != null) || (dryRun && !ask), "give either --judge COMMAND or --ask");
    require(judge == null || !judge.isBlank(), "--judge is empty; give a command");
    require(
        jobs >= 1 && jobs <= MOST_JOBS, "--jobs must be from 1 to " + MOST_JOBS + ", not " + jobs);
    require(jobs == 1 || !ask, "--jobs needs --judge; a person has one question at a time");
    require(budget >= 0, "--budget must be 0 or more, not " + budget);
    require(
        timeout >= 0.001 && timeout <= 1e9,
        "--timeout must be a number of seconds above 0, not " + timeout);
    require(
        !descending || prediction != null, "--descending says how to read --prediction; add that");
    require(
        !list || (key == null && prediction == null),
        "a plain list has no columns; leave out --list, or --key and --prediction");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  private int places(TextTable rows) {
    return Math.min(top, rows.items().size());
  }

  private JudgedTable judged(TextTable rows, List<AnswerStore.Vote> votes) {
    try {
      return new JudgedTable(rows, places(rows), descending, bothWays, votes);
    } catch (IllegalArgumentException tooMany) {
      throw new InputException(data + " has too many rows: " + tooMany.getMessage(), tooMany);
    }
  }

  private JudgedTable resume(TextTable rows, List<AnswerStore.Vote> votes, Path file) {
    JudgedTable table = judged(rows, votes);
    say(
        Numbers.counted(rows.items().size(), "row")
            + (votes.isEmpty()
                ? "; the answers go to "
                : "; going on from " + Numbers.counted(table.answers(), "answer") + " in ")
            + file.toAbsolutePath().normalize());
    if (table.unmatched() > 0) {
      Lasort.warn(
          spec.commandLine(),
          Numbers.counted(table.unmatched(), "answer")
              + " on rows that are gone"
              + (key == null ? " or have changed" : "")
              + ": kept in the file, and not used.");
    }
    List<String> changed = new RowDigests(file).changed(rows, votes);
    if (!changed.isEmpty()) {
      Lasort.warn(
          spec.commandLine(),
          "the text of %s has changed since the last run: %s%s. The old answers still count; delete their lines to have them asked again."
              .formatted(
                  Numbers.counted(changed.size(), "row"),
                  Names.list(changed.subList(0, Math.min(MOST_NAMED, changed.size()))),
                  changed.size() > MOST_NAMED ? " and more" : ""));
    }
    return table;
  }

  private SortMessages messages(JudgedTable table, TextTable rows) {
    return new SortMessages(table, rows.items().size(), places(rows));
  }

  private JudgedTable askProgram(
      String command, JudgedTable table, TextTable rows, AnswerStore store)
      throws InterruptedException {
    ProgramJudge.Settings settings =
        new ProgramJudge.Settings(
            command, jobs, Duration.ofMillis(Math.round(1000 * timeout)), budget);
    int before = table.answers();
    try (StatusLine status = new StatusLine(spec.commandLine().getErr());
        ProgramJudge program =
            new ProgramJudge(
                settings, table, store, warning -> status.print("Warning: " + warning));
        OnInterrupt hook =
            new OnInterrupt(
                () -> {
                  program.abort();
                  status.print(interrupted(store));
                })) {
      hook.arm();
      program.run(status.interval(), () -> status.show(messages(table, rows).progress(before)));
    }
    return table;
  }

  private JudgedTable askPerson(JudgedTable table, TextTable rows, AnswerStore store) {
    try (QuestionScreen screen = QuestionScreen.open();
        OnInterrupt hook =
            new OnInterrupt(
                () -> {
                  screen.restore();
                  say(interrupted(store));
                })) {
      hook.arm();
      return new PersonJudge(screen, table, store, () -> judged(rows, store.votes())).run(budget);
    }
  }

  private static String interrupted(AnswerStore store) {
    return "Interrupted. The answers so far are in "
        + store.path()
        + ", and the same command goes on from them.";
  }

  private void say(String line) {
    Lasort.print(spec.commandLine().getErr(), line);
  }
}

package org.lasort.internal.jmh.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lasort.Ranking;
import org.lasort.internal.generators.tables.TextTable;
import org.lasort.internal.report.text.Numbers;

/** Has a person answer a table's questions, one key for each. */
public final class PersonJudge {
  private final QuestionScreen screen;
  private final AnswerStore store;
  private final Supplier<JudgedTable> fromAnswers;
  private JudgedTable table;

  /** {@code fromAnswers} makes the ranking anew, which is how an answer is taken back. */
  public PersonJudge(
      QuestionScreen screen,
      JudgedTable table,
      AnswerStore store,
      Supplier<JudgedTable> fromAnswers) {
    this.screen = screen;
    this.table = table;
    this.store = store;
    this.fromAnswers = fromAnswers;
  }

  /**
   * Asks until the ranking is done, the budget is spent or the person quits. Returns the ranking.
   */
  public JudgedTable run(long budget) {
    long last = table.answers() + Math.min(budget, Integer.MAX_VALUE);
    Optional<JudgedTable.Shown> pair = Optional.empty();
    String remark = "";
    while (table.answers() < last && (pair.isPresent() || !table.ranking().isDone())) {
      JudgedTable.Shown asked = pair.orElseGet(this::nextPair);
      JudgedTable.Shown shown = table.lacking(asked).get(0);
      String status =
          "%s given, about %s left.%s"
              .formatted(
                  Numbers.counted(table.answers(), "answer"),
                  Numbers.whole((double) table.questionsLeft()),
                  remark);
      QuestionScreen.Choice choice = screen.ask(table.table(), shown, status);
      pair = Optional.of(asked);
      remark = "";
      if (choice == QuestionScreen.Choice.QUIT) {
        break;
      } else if (choice == QuestionScreen.Choice.UNDO) {
        Optional<AnswerStore.Vote> undone = store.removeLast();
        remark =
            undone.isPresent() ? " The last one is taken back." : " There is none to take back.";
        if (undone.isPresent()) {
          table = fromAnswers.get();
          pair = pairOf(undone.get()).filter(again -> !table.lacking(again).isEmpty());
        }
      } else {
        table.add(
            shown,
            choice == QuestionScreen.Choice.TIE ? 0 : choice == QuestionScreen.Choice.LEFT ? -1 : 1,
            store);
        if (table.lacking(asked).isEmpty()) {
          table.ranking().answer(asked.first(), asked.second(), table.verdict(asked));
          pair = Optional.empty();
        }
      }
    }
    return table;
  }

  private JudgedTable.Shown nextPair() {
    Ranking.Question question = table.ranking().next(1).get(0);
    return new JudgedTable.Shown(question.first(), question.second());
  }

  private Optional<JudgedTable.Shown> pairOf(AnswerStore.Vote vote) {
    List<String> keys = table.table().items().stream().map(TextTable.Item::key).toList();
    JudgedTable.Shown pair =
        new JudgedTable.Shown(keys.indexOf(vote.first()), keys.indexOf(vote.second()));
    return Optional.of(pair).filter(found -> Math.min(found.first(), found.second()) >= 0);
  }
}

package org.lasort.internal.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lasort.Ranking;
import org.lasort.internal.io.Plural;
import org.lasort.internal.io.answers.Answer;
import org.lasort.internal.io.answers.AnswerStore;

/** Has a person answer a table's questions, one key for each. */
final class PersonJudge {
  private final QuestionScreen screen;
  private final AnswerStore store;
  private final Supplier<JudgedTable> replay;
  private JudgedTable table;

  /**
   * {@code replay} builds the ranking again from the stored answers, which is how an answer is
   * taken back.
   */
  PersonJudge(
      QuestionScreen screen, JudgedTable table, AnswerStore store, Supplier<JudgedTable> replay) {
    this.screen = screen;
    this.table = table;
    this.store = store;
    this.replay = replay;
  }

  /**
   * Asks until the ranking is done, the budget is spent or the person quits. Returns the ranking.
   */
  JudgedTable run(long budget) {
    long maxAnswers = table.answers() + Math.min(budget, Integer.MAX_VALUE);
    Optional<JudgedTable.Pair> pair = Optional.empty();
    String remark = "";
    while (table.answers() < maxAnswers && (pair.isPresent() || !table.ranking().isDone())) {
      JudgedTable.Pair asked = pair.orElseGet(this::nextPair);
      JudgedTable.Pair shown = table.unanswered(asked).get(0);
      String status =
          "%s given, about %s left.%s"
              .formatted(
                  Plural.of(table.answers(), "answer"),
                  Plural.of(table.questionsLeft(), "question"),
                  remark);
      QuestionScreen.Choice choice = screen.ask(table.table(), shown, status);
      pair = Optional.of(asked);
      remark = "";
      if (choice == QuestionScreen.Choice.QUIT) {
        break;
      } else if (choice == QuestionScreen.Choice.UNDO) {
        Optional<Answer> undone = store.removeLast();
        remark =
            undone.isPresent() ? " The last one is taken back." : " There is none to take back.";
        if (undone.isPresent()) {
          table = replay.get();
          pair = pairOf(undone.get()).filter(again -> !table.unanswered(again).isEmpty());
        }
      } else {
        table.add(
            shown,
            choice == QuestionScreen.Choice.TIE ? 0 : choice == QuestionScreen.Choice.LEFT ? -1 : 1,
            store);
        if (table.unanswered(asked).isEmpty()) {
          table.ranking().answer(asked.first(), asked.second(), table.verdict(asked));
          pair = Optional.empty();
        }
      }
    }
    return table;
  }

  private JudgedTable.Pair nextPair() {
    Ranking.Question question = table.ranking().next(1).get(0);
    return new JudgedTable.Pair(question.first(), question.second());
  }

  private Optional<JudgedTable.Pair> pairOf(Answer answer) {
    List<String> keys = table.table().items().stream().map(TextTable.Item::key).toList();
    JudgedTable.Pair pair =
        new JudgedTable.Pair(keys.indexOf(answer.first()), keys.indexOf(answer.second()));
    return Optional.of(pair).filter(found -> Math.min(found.first(), found.second()) >= 0);
  }
}

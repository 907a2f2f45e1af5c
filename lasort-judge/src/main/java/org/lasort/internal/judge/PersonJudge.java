package org.lasort.internal.judge;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.lasort.internal.io.Plural;
import org.lasort.internal.io.answers.Winner;

/** A person who answers each question with one key, and may take answers back. */
final class PersonJudge implements Judge {
  private final QuestionScreen screen;
  private final AnswerRecorder recorder;
  private final long budget;
  private final LongSupplier questionsLeft;

  PersonJudge(
      QuestionScreen screen, AnswerRecorder recorder, long budget, LongSupplier questionsLeft) {
    this.screen = screen;
    this.recorder = recorder;
    this.budget = budget;
    this.questionsLeft = questionsLeft;
  }

  @Override
  public Optional<Winner> ask(Pair pair) {
    int revision = recorder.revision();
    Pair shown = pair;
    String remark = "";
    while (recorder.recorded() < budget) {
      String status =
          "%s given, about %s left.%s"
              .formatted(
                  Plural.of(recorder.applicable().size(), "answer"),
                  Plural.of(questionsLeft.getAsLong(), "question"),
                  remark);
      Key key = screen.ask(shown, status);
      if (key == Key.QUIT) {
        break;
      }
      if (key != Key.UNDO) {
        Winner winner =
            key == Key.LEFT ? Winner.FIRST : key == Key.RIGHT ? Winner.SECOND : Winner.TIE;
        recorder.record(shown, winner);
        return recorder.revision() == revision ? Optional.of(winner) : Optional.empty();
      }
      Optional<Pair> undone = recorder.undo();
      remark = undone.isPresent() ? " The last one is taken back." : " There is none to take back.";
      shown = undone.orElse(shown);
    }
    throw new Stopped();
  }

  @Override
  public void close() {
    screen.close();
  }
}

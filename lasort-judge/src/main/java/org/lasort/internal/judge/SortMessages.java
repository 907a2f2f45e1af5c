package org.lasort.internal.judge;

import java.util.Locale;
import org.lasort.internal.io.Plural;

/**
 * What {@code lasort sort} tells the user of a ranking of the first {@code places} of {@code rows}.
 */
record SortMessages(JudgedTable table, int rows, int places) {
  /** With several questions at once, a top k needs up to this many times as many questions. */
  private static final double MAX_PARALLEL_OVERHEAD = 1.4;

  String estimate(int jobs, boolean predicted) {
    if (table.ranking().isDone()) {
      return "No question is needed: the answers prove all " + Plural.of(places, "place") + ".";
    }
    boolean wide = jobs > 2 && places < rows;
    long about = table.questionsLeft();
    return "About %s%s questions for %s of %s%s. A plain sort would ask about %s."
        .formatted(
            whole(about),
            wide ? " to " + whole(Math.round(MAX_PARALLEL_OVERHEAD * about)) : "",
            Plural.of(places, "place"),
            Plural.of(rows, "row"),
            table.answers() > 0
                ? ", beside the answers so far"
                : predicted
                    ? ", if the prediction is useless; "
                        + whole((rows - 1L) * table.questionsPerPair())
                        + " if it is perfect"
                    : "",
            whole(table.questionsOfPlainSort()));
  }

  /** The last line of a run. */
  String summary(int answersBefore) {
    long plain = table.questionsOfPlainSort();
    long saved = plain - table.answers();
    String proved =
        table.ranking().isDone()
            ? "Ranked "
                + (places == rows ? "all " : "the top " + whole(places) + " of ")
                + Plural.of(rows, "row")
            : "Stopped with %s of %s proved and the rest a best guess,"
                .formatted(whole(table.ranking().settled()), Plural.of(places, "place"));
    String saving =
        !table.ranking().isDone()
            ? "about %s more would finish it, where a plain sort asks about %s"
                .formatted(whole(table.questionsLeft()), whole(plain))
            : saved > 0
                ? "that saved %s (%s) against the %s or so of a plain sort"
                    .formatted(whole(saved), 100 * saved / plain + "%", whole(plain))
                : "that saved none against the %s or so of a plain sort".formatted(whole(plain));
    int conflicts = table.conflicts();
    return "%s in %s%s; %s; %s."
        .formatted(
            proved,
            Plural.of(table.answers(), "question"),
            answersBefore == 0
                ? ""
                : " (" + whole(Math.max(0, table.answers() - answersBefore)) + " in this run)",
            saving,
            Plural.of(conflicts, "answer") + (conflicts == 1 ? " conflicts" : " conflict"));
  }

  private static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}

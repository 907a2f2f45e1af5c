package org.lasort.internal.jmh.cli;

import org.lasort.internal.jmh.judge.JudgedTable;
import org.lasort.internal.report.text.Numbers;

/** What {@code lasort sort} tells the user of a ranking of so many places. */
record SortMessages(JudgedTable table, int rows, int places) {
  /** Many questions at once take up to so many times as many. */
  private static final double MOST_FOR_WIDTH = 1.4;

  String progress(int before) {
    return "Asked %s; about %s left."
        .formatted(
            Numbers.counted(table.answers() - before, "question"), whole(table.questionsLeft()));
  }

  String estimate(int jobs, boolean predicted) {
    if (table.ranking().isDone()) {
      return "No question is needed: the answers prove all "
          + Numbers.counted(places, "place")
          + ".";
    }
    boolean wide = jobs > 2 && places < rows;
    long about = table.questionsLeft();
    return "About %s%s questions for %s of %s%s. A plain sort would ask about %s."
        .formatted(
            whole(about),
            wide ? " to " + whole(Math.round(MOST_FOR_WIDTH * about)) : "",
            Numbers.counted(places, "place"),
            Numbers.counted(rows, "row"),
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
  String summary(int before) {
    long plain = table.questionsOfPlainSort();
    long saved = plain - table.answers();
    String proved =
        table.ranking().isDone()
            ? "Ranked "
                + (places == rows ? "all " : "the top " + whole(places) + " of ")
                + Numbers.counted(rows, "row")
            : "Stopped with %s of %s proved and the rest a best guess,"
                .formatted(whole(table.ranking().settled()), Numbers.counted(places, "place"));
    String saving =
        !table.ranking().isDone()
            ? "about %s more would finish it, where a plain sort asks about %s"
                .formatted(whole(table.questionsLeft()), whole(plain))
            : saved > 0
                ? "that saved %s (%s) against the %s or so of a plain sort"
                    .formatted(whole(saved), Numbers.percent((double) saved / plain), whole(plain))
                : "that saved none against the %s or so of a plain sort".formatted(whole(plain));
    int conflicts = table.conflicts();
    return "%s in %s%s; %s; %s."
        .formatted(
            proved,
            Numbers.counted(table.answers(), "question"),
            before == 0
                ? ""
                : " (" + whole(Math.max(0, table.answers() - before)) + " in this run)",
            saving,
            Numbers.counted(conflicts, "answer") + (conflicts == 1 ? " conflicts" : " conflict"));
  }

  private static String whole(long number) {
    return Numbers.whole((double) number);
  }
}

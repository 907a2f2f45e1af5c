package org.lasort.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lasort.Ranking;
import org.lasort.internal.io.Plural;
import org.lasort.internal.io.TerminalText;

/**
 * What {@code lasort sort} tells the user of a ranking of the first {@code places} rows.
 *
 * @param questionsPerPair 2 if each pair is asked both ways round, and else 1
 */
record SortMessages(TextTable rows, int places, int questionsPerPair) {

  /** With several questions at once, a top k needs up to this many times as many questions. */
  private static final double MAX_PARALLEL_OVERHEAD = 1.4;

  /** A good sort makes about this many times log2(n!) comparisons, the fewest that any could. */
  private static final double PLAIN_SORT_OVERHEAD = 1.02;

  long questionsLeft(TableRanking ranking) {
    return questionsPerPair * ranking.pairsLeft();
  }

  String estimate(TableRanking ranking, int jobs, boolean predicted) {
    if (ranking.outcome().isDone()) {
      return "No question is needed for the " + Plural.of(places, "place") + ".";
    }
    long about = Math.max(1, questionsLeft(ranking));
    String upTo =
        jobs > 2 && isTopK() ? " to " + number(Math.round(MAX_PARALLEL_OVERHEAD * about)) : "";
    String basis = "";
    if (ranking.verdicts().answers() > 0) {
      basis = ", beside the answers so far";
    } else if (predicted) {
      basis =
          ", if the prediction is useless; "
              + number((size() - 1L) * questionsPerPair)
              + " if it is perfect";
    }
    return "About %s%s questions for %s of %s%s."
        .formatted(
            number(about), upTo, Plural.of(places, "place"), Plural.of(size(), "row"), basis);
  }

  /** The last lines of a run. */
  List<String> summary(TableRanking ranking, TableRanking.Outcome outcome, int askedNow) {
    int answers = ranking.verdicts().answers();
    long baseline = questionsWithoutPrediction();
    String baselineName =
        isTopK() ? "a top " + number(places) + " with no prediction" : "a plain sort";
    long saved = baseline - answers;
    int rankedRows = size() - outcome.unanswered().size();
    String result;
    String cost;
    if (outcome.isDone()) {
      String which =
          isTopK() && places <= rankedRows
              ? "the top " + number(places) + " of "
              : rankedRows < size() ? number(rankedRows) + " of " : "all ";
      result = "Ranked " + which + Plural.of(size(), "row");
      String saving = saved > 0 ? number(saved) + " (" + 100 * saved / baseline + "%)" : "none";
      cost =
          "that saved %s against the %s or so of %s"
              .formatted(saving, number(baseline), baselineName);
    } else {
      result =
          "Stopped with %s of %s proved and the rest a best guess,"
              .formatted(number(Math.min(places, outcome.proved())), Plural.of(places, "place"));
      cost = "about " + number(Math.max(1, questionsLeft(ranking))) + " more would finish it";
    }
    long conflicts = ranking.conflicts();
    List<String> lines = skips(ranking, outcome);
    lines.add(
        "%s in %s%s; %s; %s %s."
            .formatted(
                result,
                Plural.of(answers, "question"),
                answers <= askedNow ? "" : " (" + number(Math.max(0, askedNow)) + " in this run)",
                cost,
                Plural.of(conflicts, "answer"),
                conflicts == 1 ? "conflicts" : "conflict"));
    return lines;
  }

  private List<String> skips(TableRanking ranking, TableRanking.Outcome outcome) {
    List<String> lines = new ArrayList<>();
    long skipped = ranking.verdicts().skippedPairs();
    if (skipped > 0) {
      lines.add("The judge skipped " + Plural.of(skipped, "pair") + ".");
    }
    if (!outcome.unanswered().isEmpty()) {
      lines.add(
          "No answer on "
              + describe(outcome.unanswered())
              + ". Such a row is placed after all others.");
    }
    if (outcome.isDone() && !outcome.unsure().isEmpty()) {
      lines.add(
          "The skips leave open the exact place of "
              + describe(outcome.unsure())
              + ". Such a row has the last place that it could have.");
    }
    return lines;
  }

  private String describe(List<Integer> some) {
    return Plural.of(some.size(), "row")
        + ": "
        + TerminalText.list(some.stream().map(rows::describe).toList());
  }

  private long questionsWithoutPrediction() {
    if (isTopK()) {
      double[] noScores = new double[size()];
      Arrays.fill(noScores, Double.NaN);
      return questionsPerPair * Ranking.top(places, noScores).questionsLeft();
    }
    double bits = IntStream.rangeClosed(2, size()).mapToDouble(Math::log).sum() / Math.log(2);
    return questionsPerPair * Math.round(PLAIN_SORT_OVERHEAD * bits);
  }

  private boolean isTopK() {
    return places < size();
  }

  private int size() {
    return rows.items().size();
  }

  private static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}

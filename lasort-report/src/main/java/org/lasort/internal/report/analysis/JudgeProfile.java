package org.lasort.internal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lasort.internal.report.results.JudgeInfo;
import org.lasort.internal.report.text.Numbers;

/** What a table's recorded answers say of their judge, in plain sentences. */
public record JudgeProfile(JudgeInfo judge) {
  /** The distances of a band, as in "4 to 7". */
  public static String distances(JudgeInfo.Band band) {
    return Numbers.range(Numbers.whole(band.from()), Numbers.whole(2.0 * band.from() - 1));
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(coverage()));
    long decided = judge.bands().stream().mapToLong(JudgeInfo.Band::answers).sum();
    if (decided > 0) {
      sentences.add(errors(decided));
      sentences.add(
          "The item shown first won %s of them, and should have won %s."
              .formatted(share(judge.firstWon(), decided), share(judge.firstWasBetter(), decided)));
    }
    sentences.add(
        judge.triples() == 0
            ? "No three items have a winner in each pair, so no cycle can show."
            : "Of %s examined, %s are cycles; a coin would make 25%%."
                .formatted(
                    Numbers.counted(judge.triples(), "triple"),
                    share(judge.cycles(), judge.triples())));
    return sentences;
  }

  private String coverage() {
    String repeats =
        judge.repeated() == 0
            ? ""
            : " The answers differ on %s of the %s with several, where the majority counts."
                .formatted(
                    share(judge.split(), judge.repeated()),
                    Numbers.counted(judge.repeated(), "pair"));
    return "%s cover %s of the pairs, and %s are ties.%s"
        .formatted(
            Numbers.counted(judge.answers(), "answer"),
            share(judge.pairs(), judge.possiblePairs()),
            judge.ties() == 0 ? "none" : share(judge.ties(), judge.answers()),
            repeats);
  }

  private String errors(long decided) {
    long wrong = judge.bands().stream().mapToLong(JudgeInfo.Band::wrong).sum();
    String byDistance =
        judge.bands().stream()
            .map(band -> share(band.wrong(), band.answers()) + " at " + distances(band))
            .collect(Collectors.joining(", "));
    String backwards =
        2 * wrong > decided + 3 * Math.sqrt((double) decided)
            ? " That is mostly backwards: the top of a list is its least true value."
            : "";
    return "Of those that name a winner, %s are wrong. By the places between the two items: %s.%s"
        .formatted(share(wrong, decided), byDistance, backwards);
  }

  private static String share(long part, long whole) {
    return Numbers.percent((double) part / whole);
  }
}

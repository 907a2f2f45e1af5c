package org.lasort.internal.report.results;

import java.util.List;

/**
 * Statistics on the errors in a table's recorded answers.
 *
 * @param answers the number of answers that were used
 * @param ties the answers that name no winner
 * @param possiblePairs the pairs of items that are in the same group
 * @param pairs the pairs that have an answer
 * @param repeated the pairs that have more than one answer
 * @param split the pairs whose answers disagree
 * @param triples the examined triples of items in which each pair has a majority winner
 * @param cycles the triples whose winners form a cycle
 * @param firstWon the answers in {@code bands} that chose the item shown first
 * @param firstWasBetter the answers in {@code bands} whose first item truly ranks higher
 * @param bands the answers that name a winner between two unequal items, grouped by the items'
 *     distance in the true order
 */
public record JudgeInfo(
    long answers,
    long ties,
    long possiblePairs,
    long pairs,
    long repeated,
    long split,
    long triples,
    long cycles,
    long firstWon,
    long firstWasBetter,
    List<Band> bands) {
  /**
   * The answers on items whose distance in the true order is at least {@code from} and less than
   * twice that.
   */
  public record Band(int from, long answers, long wrong) {}
}

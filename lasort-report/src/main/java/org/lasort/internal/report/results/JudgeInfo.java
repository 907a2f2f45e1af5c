package org.lasort.internal.report.results;

import java.util.List;

/**
 * How a table's recorded answers err.
 *
 * @param answers the answers that were used
 * @param ties those of them that name no winner
 * @param possiblePairs the pairs of items within a group
 * @param pairs those of them that have an answer
 * @param repeated those that have several
 * @param split those whose answers differ
 * @param triples the triples examined in which each pair has a winner by majority
 * @param cycles those of them that no order fits
 * @param firstWon of the answers in the bands, those for the item shown first
 * @param firstWasBetter those in which that item truly belongs nearer the top
 * @param bands the answers that name a winner of two unequal items, by their distance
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
   * The answers on items that are {@code from} places apart in the true order, or under twice that.
   */
  public record Band(int from, long answers, long wrong) {}
}

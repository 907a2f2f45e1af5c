package org.lasort.internal.jmh.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.lasort.internal.io.InputException;
import org.lasort.internal.report.results.RankingGoal;

/**
 * The values of {@code --top} and {@code --width}. An empty list stands for the default: all
 * places, and one question at a time.
 */
public record RankingGoals(List<Integer> tops, List<Integer> widths) {
  /** A block with these counts sorts, and no rankings. */
  public static final RankingGoals NONE = new RankingGoals(List.of(), List.of());

  /** A number from 1, or {@code all}. */
  public static int parse(String option, String text) {
    if (text.strip().equalsIgnoreCase(RankingGoal.text(RankingGoal.ALL))) {
      return RankingGoal.ALL;
    }
    if (!text.strip().matches("0*[1-9][0-9]{0,8}")) {
      throw new InputException(option + " must be a number from 1, or all, not " + text);
    }
    return Integer.parseInt(text.strip());
  }

  /** These, with some others where they say nothing. */
  public RankingGoals or(RankingGoals others) {
    return new RankingGoals(Block.or(tops, others.tops), Block.or(widths, others.widths));
  }

  RankingGoals filled() {
    return or(new RankingGoals(List.of(RankingGoal.ALL), List.of(1)));
  }

  /** Each number of places with each width. */
  Stream<RankingGoal> each() {
    return tops.stream().flatMap(top -> widths.stream().map(width -> new RankingGoal(top, width)));
  }
}

package org.lasort.internal.report.results;

import com.fasterxml.jackson.annotation.JsonValue;
import org.lasort.internal.io.InputException;
import org.lasort.internal.io.TerminalText;

/** The value of {@code top} or {@code width} as it is written: a number from 1, or "all". */
public record Limit(int value) {
  /**
   * Parses the form that {@link #toString} gives.
   *
   * @param name what to call the value in an error message
   */
  public static Limit parse(String name, String text) {
    String word = text.strip();
    if (word.equalsIgnoreCase(RankingGoal.text(RankingGoal.ALL))) {
      return new Limit(RankingGoal.ALL);
    }
    if (!word.matches("0*[1-9][0-9]{0,8}")) {
      throw new InputException(
          name + " must be a number from 1, or all, not " + TerminalText.abbreviate(text));
    }
    return new Limit(Integer.parseInt(word));
  }

  @JsonValue
  @Override
  public String toString() {
    return RankingGoal.text(value);
  }
}

package org.lasort.internal.report.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigInteger;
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
    if (!word.matches("0*[1-9][0-9]{0,99}")) {
      throw new InputException(
          name + " must be a number from 1, or all, not " + TerminalText.abbreviate(text));
    }
    // No list is that long, so a greater number means all.
    return new Limit(new BigInteger(word).min(BigInteger.valueOf(RankingGoal.ALL)).intValue());
  }

  @JsonValue
  @Override
  public String toString() {
    return RankingGoal.text(value);
  }
}

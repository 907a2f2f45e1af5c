package org.lasort.internal.results;

import java.util.Arrays;

/** A row of {@code failures.csv}: a sort that threw or gave a wrong order. */
public record Failure(Cell cell, String algorithm, int rep, long seed, String message) {
  private static final int LONGEST_MESSAGE = 500;

  /** A wrong answer that the harness found; its message says all. */
  public static final class WrongResult extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WrongResult(String message) {
      super(message);
    }
  }

  /** One line on a fault, with the place where it was thrown. */
  public static String describe(Throwable fault) {
    String where =
        Arrays.stream(fault.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    String text = fault instanceof WrongResult ? String.valueOf(fault.getMessage()) : fault + where;
    return text.substring(0, Math.min(text.length(), LONGEST_MESSAGE));
  }
}

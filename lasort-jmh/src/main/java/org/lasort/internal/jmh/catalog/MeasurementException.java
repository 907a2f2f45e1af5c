package org.lasort.internal.jmh.catalog;

import java.util.Arrays;

/**
 * Thrown when a sort gives a wrong order or a benchmark fails. Its message is complete, so no stack
 * trace is shown.
 */
public final class MeasurementException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_MESSAGE_LENGTH = 500;

  public MeasurementException(String message) {
    super(message);
  }

  public MeasurementException(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Describes any error in one line. For other exception types, it adds the first stack frame
   * outside the JDK.
   */
  public static String describe(Throwable error) {
    String where =
        Arrays.stream(error.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    String text =
        error instanceof MeasurementException ? String.valueOf(error.getMessage()) : error + where;
    return text.substring(0, Math.min(text.length(), MAX_MESSAGE_LENGTH));
  }
}
